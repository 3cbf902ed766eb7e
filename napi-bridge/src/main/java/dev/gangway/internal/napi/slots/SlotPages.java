package dev.gangway.internal.napi.slots;

import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.gw_runtime;

/** Gives the system back the pages of the slot stack that one huge call has touched. */
public final class SlotPages {
  private static final long KEPT_BYTES = 1 << 20;

  /** No slot starts like this, so the stack has grown past the kept pages once it is gone. */
  private static final long UNTOUCHED = 0xfeed_face_cafe_f0f1L;

  private final long runtime;
  private final long boundary;

  public SlotPages(long runtime) {
    this.runtime = runtime;
    boundary = Memory.getLong(runtime + gw_runtime.SLOTS) + KEPT_BYTES;
    Memory.putLong(boundary, UNTOUCHED);
  }

  public void trim() {
    if (Memory.getLong(boundary) != UNTOUCHED
        && Memory.getLong(runtime + gw_runtime.TOP) <= boundary) {
      long end = Memory.getLong(runtime + gw_runtime.END);
      Libc.madvise(boundary, end - boundary, Libc.MADV_DONTNEED);
      Memory.putLong(boundary, UNTOUCHED);
    }
  }
}
