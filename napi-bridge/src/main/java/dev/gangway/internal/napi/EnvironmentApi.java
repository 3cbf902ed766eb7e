package dev.gangway.internal.napi;

import dev.gangway.internal.platform.NativeFunction;
import java.util.List;

/** Instance data and cleanup hooks. */
final class EnvironmentApi {
  private EnvironmentApi() {}

  static void setInstanceData(Env env, long data, long finalize, long hint) {
    // Node does not finalize the data that it replaces.
    if (env.instanceData != null) {
      env.instanceData.cancel();
    }
    env.instanceData = env.bridge.finalizers.addUnwatched(env, finalize, data, hint);
  }

  static void addEnvCleanupHook(Env env, long hook, long argument) {
    env.bridge.cleanupHooks.add(List.of(hook, argument), () -> runHook(env, hook, argument, 0));
  }

  static void removeEnvCleanupHook(Env env, long hook, long argument) {
    env.bridge.cleanupHooks.remove(List.of(hook, argument));
  }

  /** A hook is the one kind of addon code that is not passed its env. */
  private static void runHook(Env env, long hook, long first, long second) {
    long height = env.slots.top();
    NativeFunction.at(hook).call(first, second);
    env.slots.release(height);
  }

  static void addAsyncHook(Env env, long hook, long handle, long argument) {
    env.hold();
    env.bridge.cleanupHooks.add(
        handle,
        () -> {
          env.bridge.closing++;
          runHook(env, hook, handle, argument);
        });
  }

  static void removeAsyncHook(Env env, long handle) {
    if (!env.bridge.cleanupHooks.remove(handle)) {
      env.bridge.closing--;
    }
    if (env.bridge.isStopped()) {
      // Later, because the addon's frames are on the stack and may use what finalizers free.
      env.bridge.heldByAsyncHooks.add(env);
    } else {
      env.release();
    }
  }
}
