package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.PromiseHook;
import com.oracle.truffle.js.runtime.builtins.JSPromise;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.env.Env;

/** Promises that an addon settles. A deferred works once, so it needs no resolving functions. */
final class PromisesApi {
  private PromisesApi() {}

  static void createPromise(Env env, long deferred, long result) {
    JSPromiseObject promise = JSPromise.create(env.js.context(), env.js.realm());
    promise.allocatePromiseReactions();
    env.js.context().notifyPromiseHook(PromiseHook.TYPE_INIT, promise);
    Out.word(deferred, env.runtime.deferreds.add(promise));
    env.give(result, promise);
  }

  static void resolveDeferred(Env env, long deferred, long resolution) {
    Object value = env.value(resolution);
    JSPromiseObject promise = env.runtime.deferreds.remove(deferred);
    if (JSRuntime.isJSPrimitive(value)) {
      env.js.context().notifyPromiseHook(PromiseHook.TYPE_RESOLVE, promise);
      env.caches.fulfill.execute(promise, value);
    } else {
      // An object may be a thenable, and only the engine's own function knows what to do then.
      Object resolve = env.caches.resolvers.execute(promise).getFirst();
      env.caches.call(JSArguments.createOneArg(Values.UNDEFINED, resolve, value));
    }
  }

  static void rejectDeferred(Env env, long deferred, long rejection) {
    Object value = env.value(rejection);
    JSPromiseObject promise = env.runtime.deferreds.remove(deferred);
    env.js.context().notifyPromiseHook(PromiseHook.TYPE_RESOLVE, promise);
    env.caches.reject.execute(promise, value);
  }
}
