package dev.gangway.internal.instance;

import dev.gangway.internal.platform.Gw;

/** What only the instance that owns the process may do to it. */
final class OwnedProcess {
  private OwnedProcess() {}

  /** Sets up signals and standard streams as Node does, and installs the crash reporter. */
  static void takeOver() {
    Gw.gw_own_process();
  }

  /** Gives the parent its terminal mode and blocking descriptors back. */
  static void restoreStandardStreams() {
    Gw.gw_restore_standard_streams();
  }

  static void exit(int code) {
    restoreStandardStreams();
    Runtime.getRuntime().halt(code);
  }
}
