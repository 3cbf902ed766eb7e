package dev.gangway.internal.napi;

import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSArguments;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import org.jspecify.annotations.Nullable;

/** The JavaScript thread's side of a thread-safe function. Its queue is in threadsafe.c. */
final class ThreadsafeApi {

  /** Node's figure: a busy producer must not starve the rest of the loop. */
  private static final int ITEMS_PER_TURN = 999;

  private ThreadsafeApi() {}

  /** Where one queue's items go. Running it delivers the item that was taken last. */
  static final class Target implements Runnable {
    private final Env env;
    private final long queue;
    private final @Nullable Object function;
    private final @Nullable Object resource;
    private final long callJs;
    private final long context;
    private long item;

    private Target(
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
      } else if (!env.bridge.host.isStopping()) {
        try {
          CallsApi.call(env, JSArguments.createZeroArg(Values.UNDEFINED, function));
        } catch (GraalJSException | StackOverflowError thrown) {
          report(Thrown.valueOf(thrown));
        }
      }
    }

    private void report(@Nullable Object exception) {
      if (exception != null && env.isStrict()) {
        env.bridge.host.handleThrown(Thrown.exception(exception));
      } else if (exception != null) {
        env.bridge.host.handleLegacyException(exception);
      }
    }
  }

  static void openThreadsafe(
      Env env,
      long queue,
      long function,
      long object,
      long name,
      long callJs,
      long context,
      long id) {
    Object callee = function == 0 ? null : env.value(function);
    Target target =
        new Target(
            env, queue, callee, AsyncApi.captureWithoutStores(env, object, name), callJs, context);
    env.hold();
    env.bridge.cleanupHooks.add(
        target,
        () -> {
          env.bridge.closing++;
          Gw.gw_threadsafe_close(queue);
        });
    Out.word(id, env.bridge.threadsafeTargets.add(target));
  }

  static void dispatchThreadsafe(Env env, long id) {
    Target target = env.bridge.threadsafeTargets.get(id);
    for (int i = 0; i < ITEMS_PER_TURN; i++) {
      if (Gw.gw_threadsafe_next(target.queue) == 0) {
        return;
      }
      target.item = Memory.getLong(env.bridge.runtime + Layout.RUNTIME_ITEM);
      AddonCalls.inCallbackScope(env.bridge, target.resource, target);
    }
    Gw.gw_threadsafe_wake(target.queue);
  }

  static void finalizeThreadsafe(Env env, long id, long finalize, long data) {
    Target target = env.bridge.threadsafeTargets.remove(id);
    if (finalize != 0) {
      AddonCalls.inCallbackScope(
          env.bridge,
          target.resource,
          () ->
              target.report(
                  AddonCalls.notify(env, env.slots.top(), finalize, data, target.context, 0)));
    }
    env.bridge.host.destroyResource(target.resource);
    if (!env.bridge.cleanupHooks.remove(target)) {
      env.bridge.closing--;
    }
    env.release();
  }
}
