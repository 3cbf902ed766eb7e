package dev.gangway.internal.engine;

import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSObject;
import org.jspecify.annotations.Nullable;

/** Converts between thrown JavaScript values and Java exceptions. */
public final class Thrown {
  private Thrown() {}

  /**
   * Returns what a JavaScript {@code catch} would receive, or null if it would not run: the runtime
   * is being stopped, or Gangway itself failed.
   */
  public static @Nullable Object valueOf(Throwable thrown) {
    if (thrown instanceof GraalJSException exception) {
      // GraalJS completes a trace when it is first read, with whatever frames are running then.
      var unused = exception.getJSStackTrace();
      return exception.getErrorObject();
    } else if (thrown instanceof StackOverflowError) {
      return Errors.createRangeErrorStackOverflow().getErrorObject();
    }
    return null;
  }

  /** Returns the exception that throws {@code value} in JavaScript. */
  public static RuntimeException exception(Object value) {
    return JSRuntime.getException(value, null);
  }

  public static RuntimeException error(@Nullable String code, String message) {
    return create(JSErrorType.Error, code, message);
  }

  public static RuntimeException typeError(@Nullable String code, String message) {
    return create(JSErrorType.TypeError, code, message);
  }

  public static RuntimeException rangeError(@Nullable String code, String message) {
    return create(JSErrorType.RangeError, code, message);
  }

  /** Returns V8's error for ToObject of undefined or null. */
  public static RuntimeException nullishObject() {
    return typeError(null, "Cannot convert undefined or null to object");
  }

  public static RuntimeException outOfMemory(String where, OutOfMemoryError cause) {
    return rangeError(
        "ERR_MEMORY_ALLOCATION_FAILED",
        where
            + ": "
            + cause.getMessage()
            + ". The JVM's -Xmx and -XX:MaxDirectMemorySize set the limits.");
  }

  private static RuntimeException create(JSErrorType type, @Nullable String code, String message) {
    JSException exception = JSException.create(type, message);
    if (code != null) {
      JSObject.set(
          (JSObject) exception.getErrorObject(), Values.string("code"), Values.string(code));
    }
    return exception;
  }
}
