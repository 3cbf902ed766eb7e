package dev.gangway.internal.napi.env;

import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.lifetimes.Finalizer;
import dev.gangway.internal.napi.slots.Slots;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_env__;
import org.jspecify.annotations.Nullable;

/** One load of one addon: the Java half of a {@code napi_env}. */
public final class Env implements Finalizer.Owner {
  private static final int FIRST_STRICT_VERSION = 10;

  public final NapiRuntime runtime;
  public final Js js;
  public final Slots slots;
  public final Caches caches;
  public final String path;
  final int id;
  public final long address;
  private final int version;

  private final Finalizer finalizerRing;

  public @Nullable Finalizer instanceData;
  public int openCallbackScopes;
  private @Nullable Object exception;

  /** The runtime, each thread-safe function and each async cleanup hook keep the env going. */
  private int holds = 1;

  public Env(NapiRuntime runtime, int version, String path, String url) {
    this.runtime = runtime;
    this.version = version;
    this.path = path;
    js = runtime.js;
    slots = runtime.slots;
    caches = runtime.caches;
    finalizerRing = Finalizer.newRing(this);
    id = Envs.register(this);
    address = Gw.gw_env_open(runtime.address, id, version, path, url);
    if (address == 0) {
      Envs.unregister(this);
      throw new OutOfMemoryError("No native memory for the env of " + path);
    }
  }

  /** Version 10 tightened several rules, which older addons are spared. */
  public boolean isStrict() {
    return version >= FIRST_STRICT_VERSION;
  }

  @Override
  public boolean isExperimental() {
    return version == Napi.NAPI_VERSION_EXPERIMENTAL;
  }

  public void hold() {
    holds++;
  }

  public void release() {
    if (--holds == 0) {
      runtime.finalizers.runAll(this);
    }
  }

  /** Returns the value behind a {@code napi_value}. */
  public Object value(long handle) {
    Object value = handle == 0 ? null : caches.reader.read(slots, handle);
    if (value == null) {
      throw Status.INVALID_ARG.failure();
    }
    return value;
  }

  /** Returns the value if it has the given type, and otherwise fails with {@code status}. */
  public <T> T value(long handle, Class<T> type, Status status) {
    Object value = value(handle);
    status.unless(type.isInstance(value));
    return type.cast(value);
  }

  /** Applies ToObject. For undefined and null, that leaves a TypeError pending. */
  public JSObject object(long handle) {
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
  public long handle(Object value) {
    long slot = slots.push(1);
    caches.writer.write(slots, slot, value, false);
    return slot;
  }

  /** Stores a new {@code napi_value} through an out-parameter, unless that is NULL. */
  public void give(long result, Object value) {
    if (result != 0) {
      Memory.putLong(result, handle(value));
    }
  }

  /** Makes an error pending, and returns what to throw to fail with {@code status}. */
  public Status.Failure raise(RuntimeException error, Status status) {
    setException(Thrown.valueOf(error));
    return status.failure();
  }

  public void setException(@Nullable Object exception) {
    this.exception = exception;
    Memory.putBoolean(address + napi_env__.EXCEPTION_PENDING, exception != null);
    updateRefusal();
  }

  public @Nullable Object takeException() {
    Object taken = exception;
    if (taken != null) {
      setException(null);
    }
    return taken;
  }

  public Status stoppedStatus() {
    return isStrict() ? Status.CANNOT_RUN_JS : Status.PENDING_EXCEPTION;
  }

  void updateRefusal() {
    Status refusal = exception == null ? stoppedStatus() : Status.PENDING_EXCEPTION;
    boolean refusing = exception != null || runtime.isStopped();
    Memory.putInt(address + napi_env__.REFUSAL, refusing ? refusal.code : Napi.napi_ok);
  }

  @Override
  public Finalizer finalizerRing() {
    return finalizerRing;
  }

  @Override
  public void runFinalizer(long callback, long data, long hint) {
    AddonCalls.run(this, callback, data, hint);
  }

  @Override
  public void setCollecting(boolean collecting) {
    long watched = address + napi_env__.WATCHED;
    int others = Memory.getInt(watched) & ~Napi.GW_COLLECTING;
    Memory.putInt(watched, collecting ? others | Napi.GW_COLLECTING : others);
  }
}
