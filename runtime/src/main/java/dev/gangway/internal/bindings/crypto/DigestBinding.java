package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.bindings.buffer.Codec;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.instance.NodeInstance;
import java.security.MessageDigest;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hashes and HMACs. */
@Binding("crypto/digests")
final class DigestBinding {
  /** A digest in progress. A stream reads its result, and {@code digest()} may read it again. */
  static final class RunningDigest {
    private final MessageDigest digest;
    private byte @Nullable [] result;

    RunningDigest(MessageDigest digest) {
      this.digest = digest;
    }

    byte[] finish(int size) {
      if (result == null) {
        result = digest.digest();
      }
      return Arrays.copyOf(result, size);
    }
  }

  private final NodeInstance instance;
  private final Js js;

  DigestBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
  }

  @Export
  static RunningDigest hash(String algorithm) {
    return new RunningDigest(Digests.named(algorithm));
  }

  @Export
  static RunningDigest hmac(String algorithm, byte[] key) {
    return new RunningDigest(new Hmac(algorithm, key));
  }

  @Export
  static RunningDigest copy(RunningDigest running) {
    return new RunningDigest(Digests.copy(running.digest));
  }

  @Export
  static void update(
      RunningDigest running, @Ts("string | ArrayBufferLike | ArrayBufferView") Object data) {
    if (Values.isString(data)) {
      running.digest.update(Codec.utf8Of(data));
    } else {
      running.digest.update(ByteRange.of(data).asBuffer());
    }
  }

  @Export
  static byte[] finish(RunningDigest running, int size) {
    return running.finish(size);
  }

  @Export("string")
  static Object finishAsText(RunningDigest running, int size, int codec) {
    return Codec.numbered(codec).decode(running.finish(size));
  }

  @Export
  static boolean timingSafeEqual(byte[] left, byte[] right) {
    return MessageDigest.isEqual(left, right);
  }

  @Export
  void digestLater(
      String algorithm,
      byte[] data,
      @Ts("(error: Error | null, digest: ArrayBuffer) => void") Object callback) {
    MessageDigest digest = Digests.named(algorithm);
    BackgroundWork.run(
        instance,
        "HASHREQUEST",
        callback,
        () -> digest.digest(data),
        result -> Bytes.newArrayBuffer(js, result));
  }
}
