package dev.gangway.internal.bindings.crypto;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Uv;
import java.lang.ref.Reference;

/** Random bytes from the kernel. {@code SecureRandom} would load the security providers first. */
public final class RandomBinding {

  private RandomBinding() {}

  public static void fill(Binding binding) {
    binding.procedure("fill", args -> randomise(ByteRange.leading(args)));
    binding.procedure(
        "fillLater",
        args -> {
          ByteRange target = ByteRange.leading(args);
          BackgroundWork.run(
              binding.instance(),
              "RANDOMBYTESREQUEST",
              args.get(3),
              () -> randomise(target),
              count -> count);
        });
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
