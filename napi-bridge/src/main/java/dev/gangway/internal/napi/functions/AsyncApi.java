package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.GraalJSException;
import com.oracle.truffle.js.runtime.JSRuntime;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.AddonCalls;
import dev.gangway.internal.napi.env.AsyncContext;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.env.Host;
import org.jspecify.annotations.Nullable;

/** Async contexts, callback scopes and the completion of async work. */
final class AsyncApi {
  private AsyncApi() {}

  /** In Node 24, only {@code napi_make_callback} restores AsyncLocalStorage. */
  static @Nullable Object captureWithoutStores(Env env, long object, long name) {
    return env.runtime.host.withoutStores(capture(env, object, name));
  }

  /** Checks the arguments that name an async resource, and lets the host capture it. */
  private static @Nullable Object capture(Env env, long object, long name) {
    Object resource = object == 0 ? Values.UNDEFINED : env.object(object);
    Object type;
    try {
      type = JSRuntime.toString(env.value(name));
    } catch (GraalJSException thrown) {
      throw env.raise(thrown, Status.STRING_EXPECTED);
    }
    return env.runtime.host.isStopping() ? null : env.runtime.host.newResource(type, resource);
  }

  private static @Nullable Object resourceOf(Env env, long handle) {
    AsyncContext context = env.runtime.asyncContexts.find(handle);
    return context == null ? null : context.resource();
  }

  static void newResource(Env env, long object, long name, long result) {
    Object resource = captureWithoutStores(env, object, name);
    Out.word(
        result, resource == null ? 0 : env.runtime.asyncContexts.add(new AsyncContext(resource)));
  }

  static void destroyResource(Env env, long handle) {
    env.runtime.host.destroyResource(env.runtime.asyncContexts.remove(handle).resource());
  }

  static void completeWork(Env env, long resource, long complete, int status, long data) {
    AddonCalls.inCallbackScope(
        env.runtime, resourceOf(env, resource), () -> AddonCalls.run(env, complete, status, data));
  }

  static void asyncInit(Env env, long object, long name, long result) {
    Out.word(result, env.runtime.asyncContexts.add(new AsyncContext(capture(env, object, name))));
  }

  static void asyncDestroy(Env env, long context) {
    destroyResource(env, context);
  }

  static void makeCallback(
      Env env,
      long context,
      long receiver,
      long function,
      long count,
      long arguments,
      long result) {
    Object[] frame = CallsApi.frame(env, env.object(receiver), function, count, arguments);
    Host host = env.runtime.host;
    Object resource = resourceOf(env, context);
    Object value;
    Host.Exit exit = Host.Exit.FAILED;
    host.enterCallbackScope(resource);
    try {
      value = env.caches.call(frame);
      exit = Host.Exit.RETHROWING;
    } finally {
      host.exitCallbackScope(resource, exit);
    }
    env.give(result, value);
  }

  static void openCallbackScope(Env env, long unusedObject, long context, long result) {
    Object resource = env.runtime.host.withoutStores(resourceOf(env, context));
    env.runtime.host.enterCallbackScope(resource);
    env.openCallbackScopes++;
    Out.word(result, env.runtime.asyncContexts.add(new AsyncContext(resource)));
  }

  static void closeCallbackScope(Env env, long scope) {
    Status.CALLBACK_SCOPE_MISMATCH.unless(env.openCallbackScopes > 0);
    Object resource = env.runtime.asyncContexts.remove(scope).resource();
    env.openCallbackScopes--;
    try {
      env.runtime.host.exitCallbackScope(resource, Host.Exit.NORMAL);
    } catch (Throwable fromTick) {
      env.runtime.handleUncaught(fromTick);
    }
  }
}
