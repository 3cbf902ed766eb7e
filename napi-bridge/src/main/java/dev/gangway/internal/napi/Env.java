package dev.gangway.internal.napi;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.layouts.napi_env__;
import org.jspecify.annotations.Nullable;

/** One load of one addon: the Java half of a {@code napi_env}. */
final class Env {
  private static final int FIRST_STRICT_VERSION = 10;

  final Bridge bridge;
  final Js js;
  final Slots slots;
  final Caches caches;
  final String path;
  final int id;
  final long address;
  private final int version;

  /** The fixed point of the ring of outstanding finalizers. It never runs. */
  final Finalizer finalizers;

  @Nullable Finalizer instanceData;
  int openCallbackScopes;
  private @Nullable Object exception;

  /** The runtime, each thread-safe function and each async cleanup hook keep the env going. */
  private int holds = 1;

  Env(Bridge bridge, int version, String path, String url) {
    this.bridge = bridge;
    this.version = version;
    this.path = path;
    js = bridge.js;
    slots = bridge.slots;
    caches = bridge.caches;
    finalizers = new Finalizer(this, null, null, 0, 0, 0);
    id = Upcalls.register(this);
    address = Gw.gw_env_open(bridge.runtime, id, version, path, url);
    if (address == 0) {
      Upcalls.unregister(this);
      throw new OutOfMemoryError("No native memory for the env of " + path);
    }
  }

  /** Version 10 tightened several rules, which older addons are spared. */
  boolean isStrict() {
    return version >= FIRST_STRICT_VERSION;
  }

  boolean isExperimental() {
    return version == Napi.NAPI_VERSION_EXPERIMENTAL;
  }

  void hold() {
    holds++;
  }

  void release() {
    if (--holds == 0) {
      bridge.finalizers.runAll(this);
    }
  }

  /** Returns the value behind a {@code napi_value}. */
  Object value(long handle) {
    Object value = handle == 0 ? null : caches.reader.read(slots, handle);
    if (value == null) {
      throw Status.INVALID_ARG.failure();
    }
    return value;
  }

  /** Returns the value if it has the given type, and otherwise fails with {@code status}. */
  <T> T value(long handle, Class<T> type, Status status) {
    Object value = value(handle);
    status.unless(type.isInstance(value));
    return type.cast(value);
  }

  /** Applies ToObject. For undefined and null, that leaves a TypeError pending. */
  JSObject object(long handle) {
    Object value = value(handle);
    return value instanceof JSObject object ? object : box(value);
  }

  private JSObject box(Object value) {
    if (Values.isNullish(value)) {
      throw raise(Thrown.nullishObject(), Status.OBJECT_EXPECTED);
    } else if (JSRuntime.toObject(value) instanceof JSObject boxed) {
      return boxed;
    }
    throw raise(
        Thrown.typeError(null, "An addon cannot use a Java object; copy it to a plain one"),
        Status.OBJECT_EXPECTED);
  }

  /** Returns a new {@code napi_value}, in the current scope. */
  long handle(Object value) {
    long slot = slots.push(1);
    caches.writer.write(slots, slot, value, false);
    return slot;
  }

  /** Stores a new {@code napi_value} through an out-parameter, unless that is NULL. */
  void give(long result, Object value) {
    if (result != 0) {
      Memory.putLong(result, handle(value));
    }
  }

  /** Makes an error pending, and returns what to throw to fail with {@code status}. */
  Status.Failure raise(RuntimeException error, Status status) {
    setException(Thrown.valueOf(error));
    return status.failure();
  }

  void setException(@Nullable Object exception) {
    this.exception = exception;
    Memory.putBoolean(address + napi_env__.EXCEPTION_PENDING, exception != null);
    updateRefusal();
  }

  @Nullable Object takeException() {
    Object taken = exception;
    if (taken != null) {
      setException(null);
    }
    return taken;
  }

  Status stoppedStatus() {
    return isStrict() ? Status.CANNOT_RUN_JS : Status.PENDING_EXCEPTION;
  }

  void updateRefusal() {
    Status refusal = exception == null ? stoppedStatus() : Status.PENDING_EXCEPTION;
    boolean refusing = exception != null || bridge.isStopped();
    Memory.putInt(address + napi_env__.REFUSAL, refusing ? refusal.code : Napi.napi_ok);
  }

  /** While set, a call that could touch the JavaScript heap is a fatal error. */
  void setCollecting(boolean collecting) {
    long watched = address + napi_env__.WATCHED;
    int others = Memory.getInt(watched) & ~Napi.GW_COLLECTING;
    Memory.putInt(watched, collecting ? others | Napi.GW_COLLECTING : others);
  }
}
