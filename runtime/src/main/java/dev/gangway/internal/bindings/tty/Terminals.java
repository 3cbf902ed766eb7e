package dev.gangway.internal.bindings.tty;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.net.StreamBinding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.loop.UvStream;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.Scratch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A terminal's size and mode. */
public final class Terminals {
  private static final NativeFunction SET_MODE = NativeFunction.named("uv_tty_set_mode");
  private static final NativeFunction RESET_MODE = NativeFunction.named("uv_tty_reset_mode");
  private static final NativeFunction CONTROL = NativeFunction.named("ioctl");

  private static final int GET_WINDOW_SIZE = 0x5413;
  private static final int NORMAL = 0;
  private static final int RAW = 1;

  private Terminals() {}

  public static void addTo(Binding binding) {
    binding.function("windowSize", args -> windowSize(binding.js(), args.int32(0)));
    binding.function(
        "setRawMode",
        args -> StreamBinding.stream(args).call(SET_MODE, args.bool(1) ? RAW : NORMAL, 0));
    binding.procedure("restoreModeAtExit", args -> restoreModeAtExit(StreamBinding.stream(args)));
  }

  /** Returns {@code [columns, rows]}, or null for what is no terminal. */
  private static @Nullable Object windowSize(Js js, int fd) {
    try (Scratch scratch = new Scratch()) {
      long size = scratch.allocate(4L * Character.BYTES);
      if ((int) CONTROL.call(fd, GET_WINDOW_SIZE, size) < 0) {
        return null;
      }
      int rows = Memory.getChar(size);
      int columns = Memory.getChar(size + Character.BYTES);
      return js.newArray(List.of(columns, rows));
    }
  }

  /** Covers the end of the instance, and a JVM that ends first, as it does on SIGTERM. */
  private static void restoreModeAtExit(UvStream terminal) {
    Thread hook = new Thread(RESET_MODE::call, "gangway-terminal-reset");
    Runtime.getRuntime().addShutdownHook(hook);
    terminal.beforeClose(
        () -> {
          terminal.call(SET_MODE, NORMAL, 0);
          try {
            Runtime.getRuntime().removeShutdownHook(hook);
          } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and does no harm.
          }
        });
  }
}
