package dev.gangway.internal.bindings.tty;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.net.StreamBinding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.layouts.winsize;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A terminal's size and mode. */
public final class Terminals {

  private Terminals() {}

  public static void addTo(Binding binding) {
    binding.function("windowSize", args -> windowSize(binding.js(), args.int32(0)));
    binding.function("setRawMode", args -> setRaw(StreamBinding.stream(args), args.bool(1)));
    binding.procedure("restoreModeAtExit", args -> restoreModeAtExit(StreamBinding.stream(args)));
  }

  private static int setRaw(UvStream terminal, boolean raw) {
    int mode = raw ? Uv.UV_TTY_MODE_RAW : Uv.UV_TTY_MODE_NORMAL;
    return terminal.call(handle -> Uv.uv_tty_set_mode(handle, mode));
  }

  /** Returns {@code [columns, rows]}, or null for what is no terminal. */
  private static @Nullable Object windowSize(Js js, int fd) {
    try (Scratch scratch = new Scratch()) {
      long size = scratch.allocate(winsize.SIZE);
      if (Libc.ioctl(fd, Libc.TIOCGWINSZ, size) < 0) {
        return null;
      }
      return js.newArray(List.of(winsize.ws_col(size), winsize.ws_row(size)));
    }
  }

  /** Covers the end of the instance, and a JVM that ends first, as it does on SIGTERM. */
  private static void restoreModeAtExit(UvStream terminal) {
    Thread hook = new Thread(Uv::uv_tty_reset_mode, "gangway-terminal-reset");
    Runtime.getRuntime().addShutdownHook(hook);
    terminal.beforeClose(
        () -> {
          setRaw(terminal, false);
          try {
            Runtime.getRuntime().removeShutdownHook(hook);
          } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and does no harm.
          }
        });
  }
}
