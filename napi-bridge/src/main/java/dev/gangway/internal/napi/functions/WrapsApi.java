package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.objects.External;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.napi_type_tag;

/** Native pointers and type tags attached to objects. */
final class WrapsApi {
  private static final long TAG_LOWER = napi_type_tag.LOWER;
  private static final long TAG_UPPER = napi_type_tag.UPPER;

  private WrapsApi() {}

  static void wrap(Env env, long handle, long pointer, long finalize, long hint, long result) {
    JSObject object = env.value(handle, JSObject.class, Status.INVALID_ARG);
    NativeData data = env.caches.nativeData.getOrAdd(object);
    // Only a finalizer can know when to delete the reference.
    Status.INVALID_ARG.unless(!data.wrapped && (result == 0 || finalize != 0));
    if (result != 0) {
      env.runtime.references.requireRoom();
    }
    data.wrapped = true;
    data.pointer = pointer;
    if (finalize != 0) {
      data.finalizer = env.runtime.finalizers.watch(env, object, finalize, pointer, hint);
    }
    if (result != 0) {
      Out.word(result, env.runtime.references.create(env.path, handle, object, 0, data.finalizer));
    }
  }

  private static NativeData wrapOf(Env env, long handle) {
    NativeData data =
        env.caches.nativeData.get(env.value(handle, JSObject.class, Status.INVALID_ARG));
    if (data == null || !data.wrapped) {
      throw Status.INVALID_ARG.failure();
    }
    return data;
  }

  static void unwrap(Env env, long object, long result) {
    env.slots.wrapMisses++;
    Out.word(result, wrapOf(env, object).pointer);
  }

  static void removeWrap(Env env, long object, long result) {
    NativeData data = wrapOf(env, object);
    Out.word(result, data.pointer);
    data.wrapped = false;
    if (data.finalizer != null) {
      data.finalizer.cancel();
      data.finalizer = null;
    }
  }

  /** Unlike other functions, these two report a failed ToObject as the exception that it is. */
  private static JSObject taggable(Env env, long handle) {
    if (Values.isNullish(env.value(handle))) {
      throw Thrown.nullishObject();
    }
    return env.object(handle);
  }

  static void typeTagObject(Env env, long object, long tag) {
    NativeData data = env.caches.nativeData.getOrAdd(taggable(env, object));
    Status.INVALID_ARG.unless(!data.tagged);
    data.tagged = true;
    data.tagLower = Memory.getLong(tag + TAG_LOWER);
    data.tagUpper = Memory.getLong(tag + TAG_UPPER);
  }

  static void checkObjectTypeTag(Env env, long object, long tag, long result) {
    env.slots.wrapMisses++;
    NativeData data = env.caches.nativeData.get(taggable(env, object));
    Out.bool(
        result,
        data != null
            && data.tagged
            && data.tagLower == Memory.getLong(tag + TAG_LOWER)
            && data.tagUpper == Memory.getLong(tag + TAG_UPPER));
  }

  static void createExternal(Env env, long pointer, long finalize, long hint, long result) {
    External external = new External(env.caches.externalShape, pointer);
    external.preventExtensions(true);
    env.give(result, external);
    if (finalize != 0) {
      env.runtime.finalizers.watch(env, external, finalize, pointer, hint);
    }
  }
}
