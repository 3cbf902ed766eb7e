package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.JsException;
import dev.gangway.internal.embed.types.CheckedFailure;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.spi.HiddenConstructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries errors between JavaScript and Java. Used on the runtime's thread. */
final class Failures {
  private static final int CAUSE_DEPTH_LIMIT = 8;

  private final Session session;

  Failures(Session session) {
    this.session = session;
  }

  /** Returns the exception that Java code should see for what a call threw. */
  Throwable translate(Throwable thrown) {
    Object value = Thrown.valueOf(thrown);
    return value == null ? thrown : toJava(value);
  }

  Throwable toJava(Object error) {
    return toJava(error, CAUSE_DEPTH_LIMIT);
  }

  private Throwable toJava(Object error, int depth) {
    Object origin = session.helper("javaOrigin", error);
    if (!Values.isUndefined(origin)) {
      return Values.unwrapOpaque(origin, Throwable.class);
    }
    Object[] parts = session.js.elements(session.helper("describeError", error));
    JsException exception =
        HiddenConstructor.JS_EXCEPTION.create(
            JsException.class,
            new HiddenConstructor.ScriptError(
                Values.toJavaString(parts[0]),
                Values.isUndefined(parts[1]) ? null : Values.toJavaString(parts[1]),
                Values.toJavaString(parts[2]),
                Values.toJavaString(parts[3]),
                new Handle(session, error),
                Values.isUndefined(parts[4]) || depth == 0 ? null : toJava(parts[4], depth - 1)));
    showScriptFrames(exception, exception.stack());
    return exception;
  }

  /** Replaces the stack trace with the JavaScript frames, followed by this thread's own. */
  static void showScriptFrames(Throwable exception, String stack) {
    List<StackTraceElement> frames = new ArrayList<>();
    stack.lines().map(Failures::parseFrame).forEach(frame -> frame.ifPresent(frames::add));
    frames.addAll(List.of(new Throwable().getStackTrace()));
    exception.setStackTrace(frames.toArray(StackTraceElement[]::new));
  }

  private static Optional<StackTraceElement> parseFrame(String line) {
    Matcher frame = Frames.PATTERN.matcher(line);
    if (!frame.matches()) {
      return Optional.empty();
    }
    String function = Objects.requireNonNullElse(frame.group(1), "<anonymous>");
    return Optional.of(
        new StackTraceElement("<js>", function, frame.group(2), Integer.parseInt(frame.group(3))));
  }

  /** Compiled on the first error. */
  private static final class Frames {
    static final Pattern PATTERN =
        Pattern.compile(" {4}at (?:(.+?) \\()?(.+?):(\\d{1,9}):\\d+\\)?");
  }

  /** Returns the value that JavaScript should catch for a Java exception. */
  Object toJs(Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof JsException exception
        && exception.value() instanceof Handle handle
        && handle.session == session) {
      return handle.value;
    }
    return session.helper(
        "javaError",
        cause instanceof JsException exception
            ? exception.name()
            : cause.getClass().getSimpleName(),
        Objects.requireNonNullElse(cause.getMessage(), ""),
        cause instanceof JsException exception ? exception.code() : null,
        Values.opaque(cause));
  }

  /** Prepares an exception that was made on the runtime's thread for the thread that waited. */
  static RuntimeException rethrownByCaller(Throwable failure) {
    if (failure instanceof JsException exception) {
      showScriptFrames(exception, exception.stack());
    } else if (failure instanceof CallTimeoutException timeout) {
      showScriptFrames(timeout, timeout.stack());
    }
    return CheckedFailure.unchecked(failure);
  }
}
