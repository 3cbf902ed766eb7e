package dev.gangway.internal.bindings.stdio;

import dev.gangway.internal.platform.NativeFunction;

/**
 * Lends out copies of descriptors 0, 1 and 2. A copy shares its original's non-blocking flag, which
 * libuv sets, so the flags are put back when the last borrower in the process is done.
 */
public final class StandardDescriptors {
  private static final NativeFunction CONTROL = NativeFunction.named("fcntl");
  private static final int GET_FLAGS = 3;
  private static final int SET_FLAGS = 4;
  private static final int DUPLICATE_CLOSE_ON_EXEC = 1030;
  private static final int COUNT = 3;

  // Guarded by the class.
  private static final int[] borrowers = new int[COUNT];
  private static final int[] originalFlags = new int[COUNT];

  private StandardDescriptors() {}

  /** Returns a copy that the caller closes, or -1. Either way, call {@link #giveBack}. */
  public static synchronized int borrow(int fd) {
    if (borrowers[fd]++ == 0) {
      originalFlags[fd] = (int) CONTROL.call(fd, GET_FLAGS);
    }
    return (int) CONTROL.call(fd, DUPLICATE_CLOSE_ON_EXEC, COUNT);
  }

  public static synchronized void giveBack(int fd) {
    if (--borrowers[fd] == 0 && originalFlags[fd] >= 0) {
      CONTROL.call(fd, SET_FLAGS, originalFlags[fd]);
    }
  }
}
