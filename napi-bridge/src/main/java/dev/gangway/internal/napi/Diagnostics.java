package dev.gangway.internal.napi;

import dev.gangway.internal.napi.lifetimes.Finalizers;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Process-wide aids to debugging addons, for a process that Gangway owns. */
public final class Diagnostics {
  private Diagnostics() {}

  /**
   * Traces each Node-API call of the runtimes that load their first addon from now on.
   *
   * @param file where to write, as Chrome trace JSON if it ends in .json; null for standard error
   */
  public static void startTrace(@Nullable String file) throws IOException {
    int error = Gw.gw_trace_start(file, file != null && file.endsWith(".json"));
    if (error != 0) {
      String reason = Memory.getString(Libc.strerror(error));
      throw new IOException("Cannot write the Node-API trace to " + file + ": " + reason);
    }
  }

  /** Collects garbage in a runtime that has loaded no addon. */
  public static void collectGarbage() {
    Finalizers.collectAndPause();
  }
}
