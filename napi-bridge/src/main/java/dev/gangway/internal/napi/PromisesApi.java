package dev.gangway.internal.napi;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.objects.PromiseCapabilityRecord;
import dev.gangway.internal.engine.Values;

/** Promises that an addon settles. */
final class PromisesApi {
  private PromisesApi() {}

  static void createPromise(Env env, long deferred, long promise) {
    PromiseCapabilityRecord capability = env.caches.newPromise.executeDefault();
    Out.word(deferred, env.bridge.deferreds.add(capability));
    env.give(promise, capability.getPromise());
  }

  static void resolveDeferred(Env env, long deferred, long resolution) {
    Object value = env.value(resolution);
    settle(env, env.bridge.deferreds.remove(deferred).getResolve(), value);
  }

  static void rejectDeferred(Env env, long deferred, long rejection) {
    Object value = env.value(rejection);
    settle(env, env.bridge.deferreds.remove(deferred).getReject(), value);
  }

  private static void settle(Env env, Object settler, Object value) {
    CallsApi.call(env, JSArguments.createOneArg(Values.UNDEFINED, settler, value));
  }
}
