package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.ByteRange;

/** AES, with a key and an IV whose lengths the caller has checked. */
public final class CipherBinding {
  private CipherBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    binding.function(
        "open",
        args -> Values.opaque(open(args.string(0), args.bool(1), bytes(args, 2), bytes(args, 3))));
    binding.function(
        "update",
        args -> Bytes.newArrayBuffer(js, args.opaque(0, AesMode.class).update(bytes(args, 1))));
    binding.procedure(
        "associate", args -> args.opaque(0, GaloisMode.class).associate(bytes(args, 1)));
    binding.procedure(
        "setPadding",
        args -> {
          if (args.opaque(0, AesMode.class) instanceof BlockMode mode) {
            mode.setPadded(args.bool(1));
          }
        });
    binding.function(
        "finish",
        args -> {
          try {
            return Bytes.newArrayBuffer(js, args.opaque(0, AesMode.class).finish());
          } catch (AesMode.BadInput bad) {
            return bad.getMessage();
          }
        });
  }

  private static AesMode open(String mode, boolean encrypts, byte[] key, byte[] iv) {
    return switch (mode) {
      case "gcm" -> new GaloisMode(encrypts, key, iv);
      case "ctr" -> new CounterMode(AesMode.open(mode, encrypts, key, iv));
      default -> new BlockMode(mode, encrypts, key, iv);
    };
  }

  private static byte[] bytes(Arguments args, int index) {
    return ByteRange.of(args.get(index)).toArray();
  }
}
