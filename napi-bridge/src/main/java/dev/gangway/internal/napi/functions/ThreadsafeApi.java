package dev.gangway.internal.napi.functions;

import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.env.AddonCalls;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.env.ThreadsafeTarget;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.gw_runtime;

/** The JavaScript thread's side of a thread-safe function. Its queue is in threadsafe.c. */
final class ThreadsafeApi {

  /** Node's figure: a busy producer must not starve the rest of the loop. */
  private static final int ITEMS_PER_TURN = 999;

  private ThreadsafeApi() {}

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
    ThreadsafeTarget target =
        new ThreadsafeTarget(
            env, queue, callee, AsyncApi.captureWithoutStores(env, object, name), callJs, context);
    env.hold();
    env.runtime.cleanupHooks.add(
        target,
        () -> {
          env.runtime.closing++;
          Gw.gw_threadsafe_close(queue);
        });
    Out.word(id, env.runtime.threadsafeTargets.add(target));
  }

  static void dispatchThreadsafe(Env env, long id) {
    ThreadsafeTarget target = env.runtime.threadsafeTargets.get(id);
    for (int i = 0; i < ITEMS_PER_TURN; i++) {
      if (Gw.gw_threadsafe_next(target.queue) == 0) {
        return;
      }
      target.item = Memory.getLong(env.runtime.address + gw_runtime.ITEM);
      AddonCalls.inCallbackScope(env.runtime, target.resource, target);
    }
    Gw.gw_threadsafe_wake(target.queue);
  }

  static void finalizeThreadsafe(Env env, long id, long finalize, long data) {
    ThreadsafeTarget target = env.runtime.threadsafeTargets.remove(id);
    if (finalize != 0) {
      AddonCalls.inCallbackScope(
          env.runtime,
          target.resource,
          () ->
              target.report(
                  AddonCalls.notify(env, env.slots.top(), finalize, data, target.context, 0)));
    }
    env.runtime.host.destroyResource(target.resource);
    if (!env.runtime.cleanupHooks.remove(target)) {
      env.runtime.closing--;
    }
    env.release();
  }
}
