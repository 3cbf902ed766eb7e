package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.objects.PropertyKey;

/** Reading, assigning, testing and deleting properties, as sloppy code does. */
final class PropertiesApi {
  private PropertiesApi() {}

  /** Returns a value that must be a string or a symbol already. */
  static Object name(Env env, long handle) {
    Object name = env.value(handle);
    Status.NAME_EXPECTED.unless(JSRuntime.isPropertyKey(name));
    return name;
  }

  private static Object key(Env env, long handle) {
    PropertyKey cached = env.runtime.keys.of(handle);
    return cached != null ? cached.string : uncachedKey(env, handle);
  }

  private static Object uncachedKey(Env env, long handle) {
    return JSRuntime.toPropertyKey(env.value(handle));
  }

  static void getProperty(Env env, long handle, long key, long result) {
    JSObject object = env.object(handle);
    PropertyKey cached = env.runtime.keys.of(key);
    env.give(
        result, cached != null ? cached.get(object) : JSObject.get(object, uncachedKey(env, key)));
  }

  static void setProperty(Env env, long handle, long key, long value) {
    JSObject object = env.object(handle);
    PropertyKey cached = env.runtime.keys.of(key);
    if (cached != null) {
      cached.set(object, env.value(value));
    } else {
      JSObject.set(object, uncachedKey(env, key), env.value(value));
    }
  }

  static void hasProperty(Env env, long object, long key, long result) {
    Out.bool(result, JSObject.hasProperty(env.object(object), key(env, key)));
  }

  static void hasOwnProperty(Env env, long object, long key, long result) {
    Out.bool(result, JSObject.hasOwnProperty(env.object(object), name(env, key)));
  }

  static void deleteProperty(Env env, long object, long key, long result) {
    Out.bool(result, JSObject.delete(env.object(object), key(env, key)));
  }

  static void getNamedProperty(Env env, long object, long name, long result) {
    env.give(result, env.runtime.keys.named(name).get(env.object(object)));
  }

  static void setNamedProperty(Env env, long object, long name, long value) {
    env.runtime.keys.named(name).set(env.object(object), env.value(value));
  }

  static void hasNamedProperty(Env env, long object, long name, long result) {
    Out.bool(result, JSObject.hasProperty(env.object(object), env.runtime.keys.named(name).string));
  }

  static void getElement(Env env, long handle, int index, long result) {
    JSObject object = env.object(handle);
    env.give(
        result,
        index >= 0
            ? env.caches.readElement.executeWithTargetAndIndex(object, index)
            : JSObject.get(object, unsigned(index)));
  }

  static void setElement(Env env, long handle, int index, long value) {
    JSObject object = env.object(handle);
    if (index >= 0) {
      env.caches.writeElement.executeWithTargetAndIndexAndValue(object, index, env.value(value));
    } else {
      JSObject.set(object, unsigned(index), env.value(value));
    }
  }

  static void hasElement(Env env, long object, int index, long result) {
    Out.bool(result, JSObject.hasProperty(env.object(object), unsigned(index)));
  }

  static void deleteElement(Env env, long object, int index, long result) {
    Out.bool(result, JSObject.delete(env.object(object), unsigned(index)));
  }

  /** As a string, since the largest is no array index. */
  private static TruffleString unsigned(int index) {
    return Strings.fromLong(Integer.toUnsignedLong(index));
  }
}
