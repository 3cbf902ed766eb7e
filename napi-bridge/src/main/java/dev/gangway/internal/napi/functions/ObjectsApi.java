package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSAbstractArray;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSDate;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Null;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Memory;

/** Making objects, arrays and dates, and operations on an object as a whole. */
final class ObjectsApi {
  private ObjectsApi() {}

  static void createObject(Env env, long result) {
    env.give(result, env.js.newObject());
  }

  static void createObjectWithProperties(
      Env env, long prototype, long names, long values, long count, long result) {
    Status.INVALID_ARG.unless(count == 0 || (names != 0 && values != 0));
    JSDynamicObject parent =
        prototype != 0 && env.value(prototype) instanceof JSObject object ? object : Null.instance;
    JSObject object = JSOrdinary.createWithPrototype(parent, env.js.context());
    for (long offset = 0; offset < count * Long.BYTES; offset += Long.BYTES) {
      Object name = PropertiesApi.name(env, Memory.getLong(names + offset));
      JSRuntime.createDataProperty(object, name, env.value(Memory.getLong(values + offset)));
    }
    env.give(result, object);
  }

  static void createArray(Env env, long result) {
    env.give(result, JSArray.createEmptyZeroLength(env.js.context(), env.js.realm()));
  }

  static void createArrayWithLength(Env env, long length, long result) {
    // V8 takes the length as an int, and a negative one as 0.
    int clamped = Math.max((int) length, 0);
    env.give(result, JSArray.createEmptyChecked(env.js.context(), env.js.realm(), clamped));
  }

  static void getArrayLength(Env env, long array, long result) {
    Memory.putInt(result, (int) JSAbstractArray.arrayGetLength((JSObject) env.value(array)));
  }

  static void createDate(Env env, double time, long result) {
    env.give(result, JSDate.create(env.js.context(), env.js.realm(), JSDate.timeClip(time)));
  }

  static void getDateValue(Env env, long date, long result) {
    Memory.putDouble(
        result, env.value(date, JSDateObject.class, Status.DATE_EXPECTED).getTimeMillis());
  }

  static void getPrototype(Env env, long handle, long result) {
    JSObject object = env.object(handle);
    // V8 reads the object's own link and runs no trap, and a proxy has none.
    env.give(result, JSProxy.isJSProxy(object) ? Null.instance : JSObject.getPrototype(object));
  }

  static void setPrototype(Env env, long handle, long prototype) {
    JSObject object = env.object(handle);
    Object parent = env.value(prototype);
    if (parent instanceof JSObject || parent == Null.instance) {
      Status.GENERIC_FAILURE.unless(JSObject.setPrototype(object, (JSDynamicObject) parent));
    }
  }

  static void instanceOf(Env env, long value, long constructor, long result) {
    Out.bool(result, false);
    JSObject function = env.object(constructor);
    if (!JSRuntime.isCallable(function)) {
      throw env.raise(
          Thrown.typeError("ERR_NAPI_CONS_FUNCTION", "Constructor must be a function"),
          Status.FUNCTION_EXPECTED);
    }
    Out.bool(result, env.caches.instanceOf.executeBoolean(env.value(value), function));
  }

  static void objectFreeze(Env env, long object) {
    env.object(object).setIntegrityLevel(true, true);
  }

  static void objectSeal(Env env, long object) {
    env.object(object).setIntegrityLevel(false, true);
  }
}
