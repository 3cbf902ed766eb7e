package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** AES, with a key and an IV whose lengths the caller has checked. */
@Binding("crypto/ciphers")
final class CipherBinding {

  private final Js js;

  CipherBinding(NodeInstance instance) {
    js = instance.js();
  }

  @Export
  static byte[] update(AesMode mode, byte[] input) {
    return mode.update(input);
  }

  /** For GCM alone. */
  @Export
  static void associate(AesMode mode, byte[] data) {
    ((GaloisMode) mode).associate(data);
  }

  @Export
  static void setPadding(AesMode mode, boolean padded) {
    if (mode instanceof BlockMode blocks) {
      blocks.setPadded(padded);
    }
  }

  /** Returns the last bytes, or what is wrong with the input. */
  @Export("ArrayBuffer | 'partial block' | 'bad padding'")
  @Nullable Object finish(AesMode mode) {
    try {
      return Bytes.newArrayBuffer(js, mode.finish());
    } catch (AesMode.BadInput bad) {
      return bad.getMessage();
    }
  }

  @Export
  static AesMode open(String mode, boolean encrypts, byte[] key, byte[] iv) {
    return switch (mode) {
      case "gcm" -> new GaloisMode(encrypts, key, iv);
      case "ctr" -> new CounterMode(AesMode.open(mode, encrypts, key, iv));
      default -> new BlockMode(mode, encrypts, key, iv);
    };
  }
}
