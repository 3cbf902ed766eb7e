package dev.gangway.internal.instance;

import dev.gangway.internal.platform.NativeFunction;

/** What only the instance that owns the process may do to it. */
final class OwnedProcess {
  private OwnedProcess() {}

  /** Sets up signals and standard streams as Node does, and installs the crash reporter. */
  static void takeOver() {
    NativeFunction.named("gw_own_process").call();
  }

  /** Gives the parent its terminal mode and blocking descriptors back. */
  static void restoreStandardStreams() {
    NativeFunction.named("gw_restore_standard_streams").call();
  }

  static void exit(int code) {
    restoreStandardStreams();
    Runtime.getRuntime().halt(code);
  }
}
