package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.env.Envs;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.NativeCallback;
import java.lang.invoke.MethodHandles;

/** The one way from C into Java. Nothing thrown gets past it, since FFM would end the JVM. */
public final class Upcalls {
  /** The function pointer in every {@code gw_runtime} of this class loader. */
  public static final long ENTRY = NativeCallback.pointerTo(MethodHandles.lookup(), "call");

  /** What {@code gw_abi} returns in a native library that was built with these classes. */
  public static final int ABI = Dispatch.ABI;

  private static final int OK = Napi.napi_ok;

  private Upcalls() {}

  @SuppressWarnings("UnusedMethod") // ENTRY points to it.
  private static long call(long number, long id, long arguments, long unused) {
    int function = (int) number;
    Env env = Envs.find((int) id);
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
        env.runtime.handleUncaught(again);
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
    env.runtime.handleUncaught(thrown);
    return Status.PENDING_EXCEPTION;
  }
}
