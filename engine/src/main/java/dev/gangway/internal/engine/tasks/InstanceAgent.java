package dev.gangway.internal.engine.tasks;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.js.runtime.JSAgent;
import com.oracle.truffle.js.runtime.PromiseHook;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.AsyncContext;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import org.jspecify.annotations.Nullable;

/**
 * An instance's thread as GraalJS sees it: it may block in {@code Atomics.wait}, and it holds the
 * async context, which the engine itself carries from a promise's {@code then} to its reaction.
 */
public final class InstanceAgent extends JSAgent {
  /** The async context outside every {@code AsyncLocalStorage.run}. */
  public static final Object EMPTY_CONTEXT = AsyncContext.empty();

  private static final Symbol STORES = Symbol.create(Values.string("stores"));

  /** Given to a promise job as the context to restore, so that its end can be recognised. */
  private static final AsyncContext END_OF_JOB = AsyncContext.empty().withMapping(STORES, STORES);

  private final Js js;
  private final Runnable wakeLoop;
  private @Nullable Object promiseObserver;

  /** What was current before the running promise job; null outside one. */
  private @Nullable AsyncContext outsideJob;

  /**
   * The context of the reaction that has just returned. GraalJS resolves its promise after leaving
   * that context, but a thenable that it returned must still run inside.
   */
  private @Nullable AsyncContext ofLastReaction;

  /** Takes over the realm, in which no script has run. {@code wakeLoop} runs on any thread. */
  public InstanceAgent(Js js, Runnable wakeLoop) {
    super(true);
    this.js = js;
    this.wakeLoop = wakeLoop;
    // Otherwise GraalJS runs microtasks whenever an interop call returns.
    interopBoundaryEnter();
    js.realm().setAgent(this);
  }

  /** Tells whether a script threw this, or was interrupted while it waited. */
  public static boolean isFromScript(Throwable thrown) {
    return thrown instanceof AbstractTruffleException || thrown instanceof StackOverflowError;
  }

  @Override
  public void wake() {
    wakeLoop.run();
  }

  @Override
  public AsyncContext getAsyncContextMapping() {
    return ofLastReaction != null ? ofLastReaction : super.getAsyncContextMapping();
  }

  @Override
  public AsyncContext asyncContextSwap(AsyncContext context) {
    if (outsideJob == null) {
      outsideJob = swap(context);
      return END_OF_JOB;
    } else if (context != END_OF_JOB) {
      return swap(context);
    }
    AsyncContext ofJob = swap(outsideJob);
    outsideJob = null;
    ofLastReaction = ofJob;
    return ofJob;
  }

  private AsyncContext swap(AsyncContext context) {
    forgetLastReaction();
    return super.asyncContextSwap(context);
  }

  void forgetLastReaction() {
    ofLastReaction = null;
  }

  public Object context() {
    return super.getAsyncContextMapping();
  }

  /** Makes {@code context} current, and returns the one that was. */
  public Object swapContext(Object context) {
    return swap((AsyncContext) context);
  }

  /** Returns the JavaScript value that the current context carries, or undefined. */
  public Object stores() {
    return super.getAsyncContextMapping().getOrDefault(STORES, Values.UNDEFINED);
  }

  /** Makes a context that carries {@code stores} current, and returns the previous value. */
  public Object swapStores(Object stores) {
    forgetLastReaction();
    Object previous = stores();
    if (stores != previous) {
      AsyncContext empty = AsyncContext.empty();
      swap(Values.isUndefined(stores) ? empty : empty.withMapping(STORES, stores));
    }
    return previous;
  }

  /** Queues a plain function, which must throw nothing: the engine would drop the whole queue. */
  public void enqueueMicrotask(Object function) {
    js.context().enqueuePromiseJob(js.realm(), (JSFunctionObject) function);
  }

  /** Sets the function that receives a {@link PromiseHook} event, its promise and the parent. */
  public void observePromises(@Nullable Object observer) {
    promiseObserver = observer;
    if (observer != null) {
      js.context().setPromiseHook(InstanceAgent::onPromiseEvent);
    }
  }

  /** The instances on one engine share one hook. */
  private static void onPromiseEvent(int event, JSDynamicObject promise, JSDynamicObject parent) {
    if (JSAgent.get(null) instanceof InstanceAgent agent && agent.promiseObserver != null) {
      agent.js.call(agent.promiseObserver, null, event, promise, parent);
    }
  }
}
