package dev.gangway.internal.napi.env;

import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSArguments;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import org.jspecify.annotations.Nullable;

/** Where one queue's items go. Running it delivers the item that was taken last. */
public final class ThreadsafeTarget implements Runnable {
  private final Env env;
  public final long queue;
  private final @Nullable Object function;
  public final @Nullable Object resource;
  private final long callJs;
  public final long context;
  public long item;

  public ThreadsafeTarget(
      Env env,
      long queue,
      @Nullable Object function,
      @Nullable Object resource,
      long callJs,
      long context) {
    this.env = env;
    this.queue = queue;
    this.function = function;
    this.resource = resource;
    this.callJs = callJs;
    this.context = context;
  }

  @Override
  public void run() {
    if (callJs != 0) {
      long height = env.slots.top();
      long handle = function == null ? 0 : env.handle(function);
      report(AddonCalls.notify(env, height, callJs, handle, context, item));
    } else if (!env.runtime.host.isStopping()) {
      try {
        env.caches.call(JSArguments.createZeroArg(Values.UNDEFINED, function));
      } catch (GraalJSException | StackOverflowError thrown) {
        report(Thrown.valueOf(thrown));
      }
    }
  }

  public void report(@Nullable Object exception) {
    if (exception != null && env.isStrict()) {
      env.runtime.host.handleThrown(Thrown.exception(exception));
    } else if (exception != null) {
      env.runtime.host.handleLegacyException(exception);
    }
  }
}
