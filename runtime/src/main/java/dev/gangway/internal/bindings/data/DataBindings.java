package dev.gangway.internal.bindings.data;

import dev.gangway.internal.bindings.Binding;

/** The bindings of this package, by name. */
public final class DataBindings {
  private DataBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "buffer" -> BufferBinding.fill(binding);
      case "bufferScan" -> BufferScanBinding.fill(binding);
      case "charsets" -> CharsetBinding.fill(binding);
      case "types" -> TypesBinding.fill(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
