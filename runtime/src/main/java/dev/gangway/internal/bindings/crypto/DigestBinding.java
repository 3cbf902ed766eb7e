package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.buffer.Codec;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.ByteRange;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hashes and HMACs. */
public final class DigestBinding {
  /** A digest in progress. A stream reads its result, and {@code digest()} may read it again. */
  private static final class Running {
    private final MessageDigest digest;
    private byte @Nullable [] result;

    Running(MessageDigest digest) {
      this.digest = digest;
    }

    byte[] finish(int size) {
      if (result == null) {
        result = digest.digest();
      }
      return Arrays.copyOf(result, size);
    }
  }

  private DigestBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    binding.function("hash", args -> start(Digests.named(args.string(0))));
    binding.function(
        "hmac", args -> start(new Hmac(args.string(0), ByteRange.of(args.get(1)).toArray())));
    binding.function("copy", args -> start(Digests.copy(running(args).digest)));
    binding.procedure("update", args -> update(running(args).digest, args.get(1)));
    binding.function(
        "finish", args -> Bytes.newArrayBuffer(js, running(args).finish(args.int32(1))));
    binding.function(
        "finishAsText",
        args -> Codec.numbered(args.int32(2)).decode(running(args).finish(args.int32(1))));
    binding.function(
        "timingSafeEqual",
        args ->
            MessageDigest.isEqual(
                ByteRange.of(args.get(0)).toArray(), ByteRange.of(args.get(1)).toArray()));
    binding.procedure(
        "digestLater",
        args -> {
          MessageDigest digest = Digests.named(args.string(0));
          byte[] data = ByteRange.of(args.get(1)).toArray();
          BackgroundWork.run(
              binding.instance(),
              "HASHREQUEST",
              args.get(2),
              () -> digest.digest(data),
              result -> Bytes.newArrayBuffer(js, result));
        });
  }

  private static Object start(MessageDigest digest) {
    return Values.opaque(new Running(digest));
  }

  private static Running running(Arguments args) {
    return args.opaque(0, Running.class);
  }

  private static void update(MessageDigest digest, Object data) {
    if (Values.isString(data)) {
      digest.update(Codec.utf8Of(data));
    } else {
      digest.update(ByteRange.of(data).asBuffer());
    }
  }
}
