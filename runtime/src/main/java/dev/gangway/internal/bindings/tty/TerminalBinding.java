package dev.gangway.internal.bindings.tty;

import dev.gangway.internal.bindings.net.ScriptStream;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.winsize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A terminal's size and mode. */
@Binding("tty")
final class TerminalBinding {

  private TerminalBinding() {}

  @Export
  static int setRawMode(ScriptStream terminal, boolean raw) {
    int mode = raw ? Uv.UV_TTY_MODE_RAW : Uv.UV_TTY_MODE_NORMAL;
    return terminal.stream().call(handle -> Uv.uv_tty_set_mode(handle, mode));
  }

  /** Returns null for what is no terminal. */
  @Export("[columns: number, rows: number] | undefined")
  static @Nullable List<Object> windowSize(int fd) {
    try (Scratch scratch = new Scratch()) {
      long size = scratch.allocate(winsize.SIZE);
      if (Libc.ioctl(fd, Libc.TIOCGWINSZ, size) < 0) {
        return null;
      }
      return List.of(winsize.ws_col(size), winsize.ws_row(size));
    }
  }

  /** Covers the end of the instance, and a JVM that ends first, as it does on SIGTERM. */
  @Export
  static void restoreModeAtExit(ScriptStream terminal) {
    Thread hook = new Thread(Uv::uv_tty_reset_mode, "gangway-terminal-reset");
    Runtime.getRuntime().addShutdownHook(hook);
    terminal.stream()
        .beforeClose(
            () -> {
              setRawMode(terminal, false);
              try {
                Runtime.getRuntime().removeShutdownHook(hook);
              } catch (IllegalStateException alreadyExiting) {
                // The hook is running, and does no harm.
              }
            });
  }
}
