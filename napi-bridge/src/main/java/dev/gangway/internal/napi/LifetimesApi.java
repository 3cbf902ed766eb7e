package dev.gangway.internal.napi;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.platform.Memory;

/** References, finalizers, and values that leave their scope. */
final class LifetimesApi {
  private LifetimesApi() {}

  static void escapeHandle(Env env, long reserved, long escapee, long result) {
    Object value = env.value(escapee);
    if (value instanceof TruffleString) {
      // Its text lies in the scope that is about to close.
      Memory.putLong(reserved, Layout.header(Layout.STRING, Layout.PLAIN, Layout.IN_JAVA, 0, 0));
    } else {
      for (long offset = 0; offset < Layout.SLOT_SIZE; offset += Long.BYTES) {
        Memory.putLong(reserved + offset, Memory.getLong(escapee + offset));
      }
      int flags = Memory.getByte(reserved + Layout.FLAGS) & ~(Layout.LENT | Layout.BUFFER_OF);
      Memory.putByte(reserved + Layout.FLAGS, flags | Layout.IN_JAVA);
    }
    env.slots.setObject(reserved, value);
    Out.word(result, reserved);
  }

  static void createReference(Env env, long handle, int count, long result) {
    Object value = env.value(handle);
    Status.INVALID_ARG.unless(
        env.isStrict() || value instanceof JSObject || value instanceof Symbol);
    Out.word(result, env.bridge.references.create(env, handle, value, count, null));
  }

  static void getReferenceValue(Env env, long reference, long result) {
    Object value = env.bridge.references.value(reference);
    Out.word(result, value == null ? 0 : env.handle(value));
  }

  static void deleteReference(Env env, long reference) {
    env.bridge.references.delete(reference);
  }

  static void syncReference(Env env, long reference) {
    env.bridge.references.sync(reference);
  }

  static void addFinalizer(Env env, long handle, long data, long finalize, long hint, long result) {
    JSObject object = env.value(handle, JSObject.class, Status.INVALID_ARG);
    if (result != 0) {
      env.bridge.references.requireRoom();
    }
    Finalizer finalizer = env.bridge.finalizers.watch(env, object, finalize, data, hint);
    if (result != 0) {
      Out.word(result, env.bridge.references.create(env, handle, object, 0, finalizer));
    }
  }

  static void postFinalizer(Env env, long finalize, long data, long hint) {
    Finalizers finalizers = env.bridge.finalizers;
    finalizers.makeDue(finalizers.addUnwatched(env, finalize, data, hint));
  }

  static void adjustExternalMemory(Env env, long change, long result) {
    env.bridge.declaredMemory += change;
    env.bridge.finalizers.addMemory(change);
    Out.word(result, env.bridge.declaredMemory);
  }
}
