package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.js.runtime.Errors;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Napi;
import org.jspecify.annotations.Nullable;

/** The ways from Java into addon code. */
public final class AddonCalls {

  private AddonCalls() {}

  /**
   * Runs a {@code napi_callback} or a module's init, whose handles the caller releases. Pass a
   * result for which {@link #failed} holds to {@link #failure}.
   */
  @TruffleBoundary(allowInlining = true, transferToInterpreterOnException = false)
  public static long call(long env, long code, long argument) {
    return Gw.gw_call(env, code, argument);
  }

  public static boolean failed(long result) {
    return result == Napi.GW_CALL_FAILED || result == Napi.GW_STACK_EXHAUSTED;
  }

  /** Returns the exception to throw into JavaScript, or throws what is stopping the runtime. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public static RuntimeException failure(Env env, long result) {
    if (result == Napi.GW_STACK_EXHAUSTED) {
      return Errors.createRangeErrorStackOverflow();
    }
    Object exception = env.takeException();
    if (exception == null || env.runtime.isStopped()) {
      throw new Termination();
    }
    return Thrown.exception(exception);
  }

  /**
   * Runs addon code that the loop calls, and releases the slots from {@code height}.
   *
   * @return the exception that it left pending, if scripts can still hear of it
   */
  public static @Nullable Object notify(Env env, long height, long code, long a, long b, long c) {
    env.runtime.noticeStop();
    long result = Gw.gw_notify(env.address, code, a, b, c);
    env.slots.release(height);
    Object exception = result == 0 ? null : env.takeException();
    return env.runtime.isStopped() ? null : exception;
  }

  /** Runs a finalizer, completion or hook. An exception that it leaves is uncaught. */
  public static void run(Env env, long code, long a, long b) {
    Object exception = notify(env, env.slots.top(), code, a, b, 0);
    if (exception != null) {
      env.runtime.host.handleThrown(Thrown.exception(exception));
    }
  }

  /** Runs {@code body}, even while the runtime stops, and then any ticks and microtasks. */
  public static void inCallbackScope(
      NapiRuntime runtime, @Nullable Object resource, Runnable body) {
    Host host = runtime.host;
    if (host.isStopping()) {
      body.run();
      return;
    }
    try {
      Host.Exit exit = Host.Exit.FAILED;
      host.enterCallbackScope(resource);
      try {
        body.run();
        exit = Host.Exit.NORMAL;
      } finally {
        host.exitCallbackScope(resource, exit);
      }
    } catch (Throwable thrown) {
      host.handleThrown(thrown);
    }
    // The caller may be an addon's uv_run.
    runtime.noticeStop();
  }
}
