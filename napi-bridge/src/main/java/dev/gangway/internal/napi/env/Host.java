package dev.gangway.internal.napi.env;

import org.jspecify.annotations.Nullable;

/** What Node-API needs from the runtime around the engine. */
public interface Host {
  /** Returns the {@code uv_loop_t *}. */
  long loop();

  /**
   * Readies the loop for addons, which may add callbacks to it and run it themselves. From now on,
   * every turn runs ticks and microtasks, and {@code aroundCallbacks} runs before and after each of
   * the host's own callbacks.
   */
  void shareLoop(Runnable aroundCallbacks);

  /** Runs one turn of the loop, waiting for something to happen. Returns false if nothing can. */
  boolean turnLoop();

  /** Asks for {@code Bridge.runFinalizers} before the loop waits or ends. */
  void scheduleFinalizers();

  /** Once true, no more JavaScript may run. */
  boolean isStopping();

  /** Tells whether the process ends with this runtime. */
  boolean endsProcess();

  /** Captures the async context. The result, which may be null, goes to the next methods. */
  @Nullable Object newResource(Object type, Object resource);

  /** Returns the resource as async_hooks sees it, without the AsyncLocalStorage stores. */
  @Nullable Object withoutStores(@Nullable Object resource);

  /**
   * Runs {@code action} once {@link #withoutStores} can return more than null, which may be now.
   */
  void whenTrackingResources(Runnable action);

  void destroyResource(@Nullable Object resource);

  void enterCallbackScope(@Nullable Object resource);

  /** How a callback scope ends. */
  public enum Exit {
    /** No ticks or microtasks run. */
    FAILED,
    /** If it is the outermost they run, and what they throw is uncaught. */
    NORMAL,
    /** Likewise, but what a tick throws goes to the caller. */
    RETHROWING
  }

  void exitCallbackScope(@Nullable Object resource, Exit exit);

  /** Treats what was thrown as uncaught. Throws nothing. */
  void handleThrown(Throwable thrown);

  /** Deals with an exception from a thread-safe function of an addon older than version 10. */
  void handleLegacyException(Object error);

  Object bufferPrototype();
}
