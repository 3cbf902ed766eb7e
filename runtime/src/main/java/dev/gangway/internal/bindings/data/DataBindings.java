package dev.gangway.internal.bindings.data;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.data.crypto.CipherBinding;
import dev.gangway.internal.bindings.data.crypto.DerivationBinding;
import dev.gangway.internal.bindings.data.crypto.DigestBinding;
import dev.gangway.internal.bindings.data.crypto.RandomBinding;
import dev.gangway.internal.bindings.data.zlib.ZlibBinding;

/** The bindings of this package, by name. */
public final class DataBindings {
  private DataBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "buffer" -> BufferBinding.fill(binding);
      case "bufferScan" -> BufferScanBinding.fill(binding);
      case "charsets" -> CharsetBinding.fill(binding);
      case "ciphers" -> CipherBinding.fill(binding);
      case "derivation" -> DerivationBinding.fill(binding);
      case "digests" -> DigestBinding.fill(binding);
      case "random" -> RandomBinding.fill(binding);
      case "zlib" -> ZlibBinding.fill(binding);
      case "types" -> TypesBinding.fill(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
