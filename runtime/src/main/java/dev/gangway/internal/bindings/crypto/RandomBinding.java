package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Uv;
import java.lang.ref.Reference;

/** Random bytes from the kernel. {@code SecureRandom} would load the security providers first. */
@Binding("crypto/random")
final class RandomBinding {

  private final NodeInstance instance;

  RandomBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  static void fill(ByteRange bytes, int start, int end) {
    randomise(bytes.slice(start, end));
  }

  @Export
  void fillLater(
      ByteRange bytes, int start, int end, @Ts("(error: Error | null) => void") Object callback) {
    ByteRange target = bytes.slice(start, end);
    BackgroundWork.run(
        instance, "RANDOMBYTESREQUEST", callback, () -> randomise(target), count -> count);
  }

  private static int randomise(ByteRange target) {
    long address = Memory.addressOf(target.storage()) + target.offset();
    int status;
    try {
      status = target.length() == 0 ? 0 : Uv.uv_random(0, 0, address, target.length(), 0, 0);
    } finally {
      Reference.reachabilityFence(target);
    }
    if (status != 0) {
      throw new IllegalStateException("the system gave no random bytes (error " + status + ")");
    }
    return target.length();
  }
}
