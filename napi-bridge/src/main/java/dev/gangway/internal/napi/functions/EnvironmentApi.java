package dev.gangway.internal.napi.functions;

import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.platform.Napi;
import java.util.List;

/** Instance data and cleanup hooks. */
final class EnvironmentApi {
  private EnvironmentApi() {}

  static void setInstanceData(Env env, long data, long finalize, long hint) {
    // Node does not finalize the data that it replaces.
    if (env.instanceData != null) {
      env.instanceData.cancel();
    }
    env.instanceData = env.runtime.finalizers.addUnwatched(env, finalize, data, hint);
  }

  static void addEnvCleanupHook(Env env, long hook, long argument) {
    env.runtime.cleanupHooks.add(
        List.of(hook, argument),
        () -> runHook(env, () -> Napi.call_napi_cleanup_hook(hook, argument)));
  }

  static void removeEnvCleanupHook(Env env, long hook, long argument) {
    env.runtime.cleanupHooks.remove(List.of(hook, argument));
  }

  /** A hook is the one kind of addon code that is not passed its env. */
  private static void runHook(Env env, Runnable hook) {
    long height = env.slots.top();
    hook.run();
    env.slots.release(height);
  }

  static void addAsyncHook(Env env, long hook, long handle, long argument) {
    env.hold();
    env.runtime.cleanupHooks.add(
        handle,
        () -> {
          env.runtime.closing++;
          runHook(env, () -> Napi.call_napi_async_cleanup_hook(hook, handle, argument));
        });
  }

  static void removeAsyncHook(Env env, long handle) {
    if (!env.runtime.cleanupHooks.remove(handle)) {
      env.runtime.closing--;
    }
    if (env.runtime.isStopped()) {
      // Later, because the addon's frames are on the stack and may use what finalizers free.
      env.runtime.heldByAsyncHooks.add(env);
    } else {
      env.release();
    }
  }
}
