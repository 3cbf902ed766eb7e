package dev.gangway.internal.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.instance.InstanceOptions;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a log record of each write that ends a line, so that a stack trace stays in one piece. */
final class LoggerStream extends OutputStream {
  /** Output with no line ends, such as a progress bar's, is logged in pieces of this size. */
  private static final int LONGEST = 64 << 10;

  private final Logger logger;
  private final Level usual;

  // Guarded by this, since a runtime's workers share its streams.
  private final ByteArrayOutputStream unfinished = new ByteArrayOutputStream();
  private @Nullable Level chosen;
  private @Nullable Thread chooser;

  LoggerStream(Logger logger, Level usual) {
    this.logger = logger;
    this.usual = usual;
  }

  /** Has a session's console tell its streams the level of each call, if they are of this kind. */
  static void followConsole(Session session) {
    InstanceOptions options = session.instance.options();
    List<LoggerStream> streams =
        Stream.of(options.stdout, options.stderr)
            .filter(LoggerStream.class::isInstance)
            .map(LoggerStream.class::cast)
            .toList();
    if (streams.isEmpty()) {
      return;
    }
    HostFunction setLevel =
        args -> {
          Level level = args.count() == 0 ? null : Level.valueOf(args.string(0));
          streams.forEach(stream -> stream.chooseLevel(level));
          return null;
        };
    session.helper("reportLevels", session.js.newFunction("setLevel", setLevel));
    session.ending.whenExited(() -> streams.forEach(LoggerStream::close));
  }

  /** Sets the level of what this thread writes next; null for the usual one. */
  private synchronized void chooseLevel(@Nullable Level level) {
    chosen = level;
    chooser = level == null ? null : Thread.currentThread();
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    int lines = length;
    while (lines > 0 && bytes[offset + lines - 1] != '\n') {
      lines--;
    }
    if (lines > 0) {
      unfinished.write(bytes, offset, lines - 1);
      log();
    }
    unfinished.write(bytes, offset + lines, length - lines);
    if (unfinished.size() >= LONGEST) {
      log();
    }
  }

  /** Logs a last line that has no end. */
  @Override
  public synchronized void close() {
    chooseLevel(null);
    if (unfinished.size() > 0) {
      log();
    }
  }

  private void log() {
    String text = unfinished.toString(UTF_8);
    unfinished.reset();
    // With no parameters, the text is not taken for a format.
    logger.log(chosen != null && chooser == Thread.currentThread() ? chosen : usual, text);
  }
}
