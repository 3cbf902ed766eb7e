package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.lifetimes.Finalizer;
import dev.gangway.internal.napi.lifetimes.Finalizers;
import dev.gangway.internal.napi.slots.Layout;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;

/** References, finalizers, and values that leave their scope. */
final class LifetimesApi {
  private LifetimesApi() {}

  static void escapeHandle(Env env, long reserved, long escapee, long result) {
    Object value = env.value(escapee);
    if (value instanceof TruffleString) {
      // Its text lies in the scope that is about to close.
      Memory.putLong(
          reserved, Layout.header(Napi.napi_string, Napi.GW_PLAIN, Napi.GW_IN_JAVA, 0, 0));
    } else {
      for (long offset = 0; offset < Layout.SLOT_SIZE; offset += Long.BYTES) {
        Memory.putLong(reserved + offset, Memory.getLong(escapee + offset));
      }
      int flags =
          Memory.getByte(reserved + napi_value__.FLAGS) & ~(Napi.GW_LENT | Napi.GW_BUFFER_OF);
      Memory.putByte(reserved + napi_value__.FLAGS, flags | Napi.GW_IN_JAVA);
    }
    env.slots.setObject(reserved, value);
    Out.word(result, reserved);
  }

  static void createReference(Env env, long handle, int count, long result) {
    Object value = env.value(handle);
    Status.INVALID_ARG.unless(
        env.isStrict() || value instanceof JSObject || value instanceof Symbol);
    Out.word(result, env.runtime.references.create(env.path, handle, value, count, null));
  }

  static void getReferenceValue(Env env, long reference, long result) {
    Object value = env.runtime.references.value(reference);
    Out.word(result, value == null ? 0 : env.handle(value));
  }

  static void deleteReference(Env env, long reference) {
    env.runtime.references.delete(reference);
  }

  static void syncReference(Env env, long reference) {
    env.runtime.references.sync(reference);
  }

  static void addFinalizer(Env env, long handle, long data, long finalize, long hint, long result) {
    JSObject object = env.value(handle, JSObject.class, Status.INVALID_ARG);
    if (result != 0) {
      env.runtime.references.requireRoom();
    }
    Finalizer finalizer = env.runtime.finalizers.watch(env, object, finalize, data, hint);
    if (result != 0) {
      Out.word(result, env.runtime.references.create(env.path, handle, object, 0, finalizer));
    }
  }

  static void postFinalizer(Env env, long finalize, long data, long hint) {
    Finalizers finalizers = env.runtime.finalizers;
    finalizers.makeDue(finalizers.addUnwatched(env, finalize, data, hint));
  }

  static void adjustExternalMemory(Env env, long change, long result) {
    env.runtime.declaredMemory += change;
    env.runtime.finalizers.addMemory(change);
    Out.word(result, env.runtime.declaredMemory);
  }

  static void checkSlot(Env env, long slot, long breach) {
    Memory.putInt(breach, env.runtime.slotChecker().breachOf(slot));
  }
}
