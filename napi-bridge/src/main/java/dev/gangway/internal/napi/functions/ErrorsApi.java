package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.GraalJSException.JSStackTraceElement;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.env.Env;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Making, throwing and catching errors. */
final class ErrorsApi {
  private static final TruffleString CODE = Strings.constant("code");
  private static final int PRINTED_FRAMES = 20;

  private ErrorsApi() {}

  static void getAndClearLastException(Env env, long result) {
    env.give(result, Objects.requireNonNullElse(env.takeException(), Values.UNDEFINED));
  }

  static void throwValue(Env env, long error) {
    setPending(env, env.value(error));
  }

  /**
   * Node refuses a throw while it stops, and C++ addons then abort. Where that would take other
   * threads or an application down with it, the throw succeeds and has no effect.
   */
  private static void setPending(Env env, Object error) {
    if (!env.runtime.isStopped()) {
      env.setException(error);
    } else if (env.runtime.host.endsProcess()) {
      throw env.stoppedStatus().failure();
    }
  }

  static void throwError(Env env, long code, long message) {
    throwNew(env, JSErrorType.Error, code, message);
  }

  static void throwTypeError(Env env, long code, long message) {
    throwNew(env, JSErrorType.TypeError, code, message);
  }

  static void throwRangeError(Env env, long code, long message) {
    throwNew(env, JSErrorType.RangeError, code, message);
  }

  static void throwSyntaxError(Env env, long code, long message) {
    throwNew(env, JSErrorType.SyntaxError, code, message);
  }

  private static void throwNew(Env env, JSErrorType type, long code, long message) {
    TruffleString codeText = code == 0 ? null : StringsApi.utf8(code, StringsApi.AUTO_LENGTH);
    setPending(
        env, newError(env, type, codeText, StringsApi.utf8(message, StringsApi.AUTO_LENGTH)));
  }

  static void createError(Env env, long code, long message, long result) {
    create(env, JSErrorType.Error, code, message, result);
  }

  static void createTypeError(Env env, long code, long message, long result) {
    create(env, JSErrorType.TypeError, code, message, result);
  }

  static void createRangeError(Env env, long code, long message, long result) {
    create(env, JSErrorType.RangeError, code, message, result);
  }

  static void createSyntaxError(Env env, long code, long message, long result) {
    create(env, JSErrorType.SyntaxError, code, message, result);
  }

  private static void create(Env env, JSErrorType type, long code, long message, long result) {
    TruffleString text = StringsApi.string(env, message);
    env.give(result, newError(env, type, code == 0 ? null : StringsApi.string(env, code), text));
  }

  private static JSObject newError(
      Env env, JSErrorType type, @Nullable TruffleString code, TruffleString message) {
    JSObject error = JSError.create(type, env.js.realm(), message);
    if (code != null) {
      JSObject.set(error, CODE, code);
    }
    return error;
  }

  static void fatalException(Env env, long error) {
    env.runtime.handleUncaught(Thrown.exception(env.value(error)));
  }

  static void printStack(Env unused) {
    StringBuilder text = new StringBuilder();
    for (JSStackTraceElement frame : GraalJSException.getJSStackTrace(null, PRINTED_FRAMES)) {
      text.append("    at ").append(frame).append('\n');
    }
    System.err.print(text);
    System.err.flush();
  }
}
