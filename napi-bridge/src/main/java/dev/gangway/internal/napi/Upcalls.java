package dev.gangway.internal.napi;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.NativeCallback;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one way from C into Java. Nothing thrown gets past it, since FFM would end the JVM. */
final class Upcalls {
  /** The function pointer in every {@code gw_runtime} of this class loader. */
  static final long ENTRY = NativeCallback.pointerTo(MethodHandles.lookup(), "call");

  private static final int OK = Napi.napi_ok;

  /** By id. Written under the class's lock; an entry is read only on the thread that wrote it. */
  private static volatile @Nullable Env[] envs = new Env[16];

  private Upcalls() {}

  static synchronized int register(Env env) {
    int id = 0;
    while (id < envs.length && envs[id] != null) {
      id++;
    }
    @Nullable Env[] table = id < envs.length ? envs : Arrays.copyOf(envs, 2 * id);
    table[id] = env;
    envs = table;
    return id;
  }

  static synchronized void unregister(Env env) {
    envs[env.id] = null;
  }

  @SuppressWarnings("UnusedMethod") // ENTRY points to it.
  private static long call(long number, long id, long arguments, long unused) {
    int function = (int) number;
    Env env = envs[(int) id];
    if (env == null) {
      return Status.GENERIC_FAILURE.code;
    }
    try {
      Dispatch.call(function, env, arguments);
      return OK;
    } catch (Status.Failure failure) {
      return failure.status.code;
    } catch (Throwable thrown) {
      try {
        return absorb(env, function, thrown).code;
      } catch (Throwable again) {
        env.bridge.handleUncaught(again);
        return Status.GENERIC_FAILURE.code;
      }
    }
  }

  private static Status absorb(Env env, int function, Throwable thrown) {
    Object error = Thrown.valueOf(thrown);
    if (error != null) {
      env.setException(error);
      return Dispatch.whenThrown(function);
    } else if (thrown instanceof OutOfMemoryError exhausted) {
      env.setException(Thrown.valueOf(Thrown.outOfMemory("Node-API", exhausted)));
      return Status.GENERIC_FAILURE;
    } else if (thrown instanceof RuntimeException
        && !(thrown instanceof AbstractTruffleException)) {
      String message = "Gangway failed in a Node-API call: " + thrown;
      env.setException(Thrown.valueOf(Thrown.error("ERR_INTERNAL_ASSERTION", message)));
      return Status.GENERIC_FAILURE;
    }
    env.bridge.handleUncaught(thrown);
    return Status.PENDING_EXCEPTION;
  }
}
