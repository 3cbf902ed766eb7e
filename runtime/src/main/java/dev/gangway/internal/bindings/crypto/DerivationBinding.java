package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Key derivation. Each function takes a secret, a salt, a size, its own settings and a callback.
 */
@Binding("crypto/derivation")
final class DerivationBinding {
  private static final String KEY = "ArrayBuffer | undefined";
  private static final String CALLBACK =
      "((error: Error | null, key: ArrayBuffer) => void) | undefined";

  private final NodeInstance instance;
  private final Js js;

  DerivationBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
  }

  @Export(KEY)
  @Nullable Object pbkdf2(
      byte[] secret,
      byte[] salt,
      int size,
      int iterations,
      String digest,
      @Ts(CALLBACK) Object callback) {
    return run(
        "PBKDF2REQUEST", callback, () -> pbkdf2(new Hmac(digest, secret), salt, iterations, size));
  }

  @Export(KEY)
  @Nullable Object scrypt(
      byte[] secret,
      byte[] salt,
      int size,
      int cost,
      int blockSize,
      int parallelism,
      @Ts(CALLBACK) Object callback) {
    Scrypt scrypt = new Scrypt(cost, blockSize, parallelism);
    return run("SCRYPTREQUEST", callback, () -> scrypt.derive(secret, salt, size));
  }

  @Export(KEY)
  @Nullable Object hkdf(
      byte[] secret,
      byte[] salt,
      int size,
      byte[] info,
      String digest,
      @Ts(CALLBACK) Object callback) {
    return run(
        "DERIVEBITSREQUEST",
        callback,
        () -> expand(new Hmac(digest, new Hmac(digest, salt).digest(secret)), info, size));
  }

  private @Nullable Object run(String type, Object callback, Supplier<byte[]> derive) {
    return BackgroundWork.run(
        instance, type, callback, derive, key -> Bytes.newArrayBuffer(js, key));
  }

  /** RFC 8018. The JDK's own takes the password only as characters. */
  static byte[] pbkdf2(Hmac hmac, byte[] salt, int iterations, int size) {
    ByteBuffer key = ByteBuffer.allocate(size);
    for (int index = 1; key.hasRemaining(); index++) {
      hmac.update(salt);
      byte[] link = hmac.digest(ByteBuffer.allocate(4).putInt(index).array());
      byte[] block = link.clone();
      for (int round = 1; round < iterations; round++) {
        BackgroundWork.checkCancelled();
        link = hmac.digest(link);
        for (int i = 0; i < block.length; i++) {
          block[i] ^= link[i];
        }
      }
      key.put(block, 0, Math.min(block.length, key.remaining()));
    }
    return key.array();
  }

  /** The second step of HKDF (RFC 5869). */
  private static byte[] expand(Hmac hmac, byte[] info, int size) {
    ByteBuffer key = ByteBuffer.allocate(size);
    for (int index = 1; key.hasRemaining(); index++) {
      hmac.update(info);
      hmac.update((byte) index);
      byte[] block = hmac.digest();
      key.put(block, 0, Math.min(block.length, key.remaining()));
      hmac.update(block);
    }
    return key.array();
  }
}
