package dev.gangway.internal.bindings.stdio;

import dev.gangway.internal.platform.Libc;

/**
 * Lends out copies of descriptors 0, 1 and 2. A copy shares its original's non-blocking flag, which
 * libuv sets, so the flags are put back when the last borrower in the process is done.
 */
public final class StandardDescriptors {
  private static final int COUNT = 3;

  // Guarded by the class.
  private static final int[] borrowers = new int[COUNT];
  private static final int[] originalFlags = new int[COUNT];

  private StandardDescriptors() {}

  /** Returns a copy that the caller closes, or -1. Either way, call {@link #giveBack}. */
  public static synchronized int borrow(int fd) {
    if (borrowers[fd]++ == 0) {
      originalFlags[fd] = Libc.fcntl(fd, Libc.F_GETFL, 0);
    }
    return Libc.fcntl(fd, Libc.F_DUPFD_CLOEXEC, COUNT);
  }

  public static synchronized void giveBack(int fd) {
    if (--borrowers[fd] == 0 && originalFlags[fd] >= 0) {
      Libc.fcntl(fd, Libc.F_SETFL, originalFlags[fd]);
    }
  }
}
