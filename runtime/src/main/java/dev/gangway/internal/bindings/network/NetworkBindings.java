package dev.gangway.internal.bindings.network;

import dev.gangway.internal.bindings.Binding;

/** The bindings of this package, by name. */
public final class NetworkBindings {
  private NetworkBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "stdio" -> StdioBinding.fill(binding);
      case "streams" -> StreamBinding.fill(binding);
      case "children" -> ChildBinding.fill(binding);
      case "dns" -> DnsBinding.fill(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
