package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;

/** Calls from an addon into JavaScript. */
final class CallsApi {
  private static final int FIRST = JSArguments.RUNTIME_ARGUMENT_COUNT;

  private CallsApi() {}

  static Object function(Env env, long handle) {
    Status.INVALID_ARG.unless(Memory.getByte(handle + napi_value__.TYPE) == Napi.napi_function);
    return env.value(handle);
  }

  /** Returns the receiver, the function and the arguments, as the engine passes them. */
  static Object[] frame(Env env, Object receiver, long function, long count, long handles) {
    Status.INVALID_ARG.unless(count == 0 || handles != 0);
    Status.INVALID_ARG.unless(count >= 0 && count <= Napi.GW_SLOT_LIMIT);
    Object[] frame = JSArguments.createInitial(receiver, function(env, function), (int) count);
    for (int i = 0; i < count; i++) {
      frame[FIRST + i] = env.value(Memory.getLong(handles + (long) i * Long.BYTES));
    }
    return frame;
  }

  static void callFunction(
      Env env, long receiver, long function, long count, long arguments, long result) {
    env.give(result, env.caches.call(frame(env, env.value(receiver), function, count, arguments)));
  }

  static void newInstance(Env env, long constructor, long count, long arguments, long result) {
    Object[] frame = frame(env, JSFunction.CONSTRUCT, constructor, count, arguments);
    Object callee = JSArguments.getFunctionObject(frame);
    if (!JSRuntime.isConstructor(callee)) {
      throw Errors.createTypeErrorNotAConstructor(callee, env.js.context());
    }
    env.give(
        result,
        callee instanceof JSFunctionObject function
            ? env.caches.callNode.call(JSFunction.getConstructTarget(function), frame)
            : JSRuntime.construct(callee, JSArguments.extractUserArguments(frame)));
  }

  static void runScript(Env env, long script, long result) {
    String code = Strings.toJavaString(StringsApi.string(env, script));
    env.give(result, env.js.evaluate(code, "<anonymous>"));
  }
}
