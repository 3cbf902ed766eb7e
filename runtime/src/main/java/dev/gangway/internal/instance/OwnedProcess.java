package dev.gangway.internal.instance;

import dev.gangway.internal.ffi.NativeFunction;

/** What only the instance that owns the process may do to it. */
final class OwnedProcess {
  private static final int SIGHUP = 1;
  private static final int SIGINT = 2;
  private static final int SIGTERM = 15;
  private static final long DEFAULT_ACTION = 0;

  private OwnedProcess() {}

  /** The JVM turns these signals into an exit code; Node's parents expect a death by signal. */
  static void dieOfSignals() {
    NativeFunction signal = NativeFunction.named("signal");
    signal.call(SIGHUP, DEFAULT_ACTION);
    signal.call(SIGINT, DEFAULT_ACTION);
    signal.call(SIGTERM, DEFAULT_ACTION);
  }

  static void restoreTerminal() {
    NativeFunction.named("uv_tty_reset_mode").call();
  }

  static void exit(int code) {
    restoreTerminal();
    Runtime.getRuntime().halt(code);
  }
}
