package dev.gangway.internal.embed;

import dev.gangway.internal.threads.Daemons;

/** Tells what the JVM's shutdown is waiting for, so that we do not wait for it in turn. */
final class JvmExit {
  private static final Thread NO_HOOK = Daemons.unstarted("gangway-no-hook", null, () -> {});

  private JvmExit() {}

  static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(NO_HOOK);
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  /** Tells whether a thread is inside {@code System.exit}, which never returns. */
  static boolean holds(Thread thread) {
    if (thread.getState() == Thread.State.RUNNABLE || !hasBegun()) {
      return false;
    }
    for (StackTraceElement frame : thread.getStackTrace()) {
      if (frame.getClassName().equals("java.lang.Runtime")
          && frame.getMethodName().equals("exit")) {
        return true;
      }
    }
    return false;
  }
}
