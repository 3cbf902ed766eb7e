package dev.gangway.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.cli.options.UsageException;
import dev.gangway.internal.platform.UnsupportedPlatformException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Ends the process when Gangway itself fails, with a remedy in place of a Java stack. */
final class Failures implements Thread.UncaughtExceptionHandler {
  /** What a shell reports when Node runs out of memory. */
  private static final int OUT_OF_MEMORY = 134;

  /** EX_SOFTWARE of sysexits.h. */
  private static final int INTERNAL_ERROR = 70;

  /** Made in advance, since there may be no memory left to make it. */
  private static final byte[] OUT_OF_MEMORY_TEXT =
      """
      gangway: out of memory.
      Allow more with GANGWAY_JAVA_OPTIONS, for example GANGWAY_JAVA_OPTIONS=-Xmx8g.
      """
          .getBytes(UTF_8);

  @Override
  public void uncaughtException(Thread thread, Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    Throwable unsupported = causeOfType(cause, UnsupportedPlatformException.class);
    int code = INTERNAL_ERROR;
    try {
      if (cause instanceof UsageException) {
        code = UsageException.EXIT_CODE;
        print(String.valueOf(cause.getMessage()));
      } else if (causeOfType(cause, OutOfMemoryError.class) != null) {
        code = OUT_OF_MEMORY;
        System.err.write(OUT_OF_MEMORY_TEXT, 0, OUT_OF_MEMORY_TEXT.length);
      } else if (unsupported != null) {
        print(String.valueOf(unsupported.getMessage()));
      } else {
        print("internal error: " + cause.toString().lines().findFirst().orElse(""));
        System.err.println("Run again with NODE_DEBUG=gangway for the Java stack, and report it.");
      }
      if (wantsJavaStack()) {
        cause.printStackTrace(System.err);
      }
    } finally {
      Runtime.getRuntime().halt(code);
    }
  }

  private static @Nullable Throwable causeOfType(@Nullable Throwable thrown, Class<?> type) {
    return thrown == null || type.isInstance(thrown)
        ? thrown
        : causeOfType(thrown.getCause(), type);
  }

  private static boolean wantsJavaStack() {
    String sections = System.getenv().getOrDefault("NODE_DEBUG", "").toLowerCase(Locale.ROOT);
    return List.of(sections.split(",", -1)).contains("gangway");
  }

  static void print(String message) {
    System.err.writeBytes(("gangway: " + message + "\n").getBytes(UTF_8));
  }
}
