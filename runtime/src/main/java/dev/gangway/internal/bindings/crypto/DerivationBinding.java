package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.values.ByteRange;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Key derivation. Each function takes a secret, a salt, a size, its own settings and a callback.
 */
public final class DerivationBinding {
  private interface Derivation {
    byte[] derive(byte[] secret, byte[] salt, int size);
  }

  private DerivationBinding() {}

  public static void fill(Binding binding) {
    binding.function(
        "pbkdf2",
        args -> {
          int iterations = args.int32(3);
          String digest = args.string(4);
          return run(
              binding,
              "PBKDF2REQUEST",
              args,
              (secret, salt, size) -> pbkdf2(new Hmac(digest, secret), salt, iterations, size));
        });
    binding.function(
        "scrypt",
        args ->
            run(
                binding,
                "SCRYPTREQUEST",
                args,
                new Scrypt(args.int32(3), args.int32(4), args.int32(5))::derive));
    binding.function(
        "hkdf",
        args -> {
          byte[] info = ByteRange.of(args.get(3)).toArray();
          String digest = args.string(4);
          return run(
              binding,
              "DERIVEBITSREQUEST",
              args,
              (secret, salt, size) ->
                  expand(new Hmac(digest, new Hmac(digest, salt).digest(secret)), info, size));
        });
  }

  private static @Nullable Object run(
      Binding binding, String type, Arguments args, Derivation derivation) {
    byte[] secret = ByteRange.of(args.get(0)).toArray();
    byte[] salt = ByteRange.of(args.get(1)).toArray();
    int size = args.int32(2);
    return BackgroundWork.run(
        binding.instance(),
        type,
        args.get(args.count() - 1),
        () -> derivation.derive(secret, salt, size),
        key -> Bytes.newArrayBuffer(binding.js(), key));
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
