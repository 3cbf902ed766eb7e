package dev.gangway.internal.bindings;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instance's threads for byte work. Its loop stays alive while any is under way. */
public final class BackgroundWork {
  /** As many as libuv's pool has, which does this work in Node. */
  private static final int THREADS = 4;

  private static final int IDLE_SECONDS = 5;

  private final NodeInstance instance;
  private final ThreadPoolExecutor threads;

  private BackgroundWork(NodeInstance instance) {
    this.instance = instance;
    threads =
        new ThreadPoolExecutor(
            THREADS,
            THREADS,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Thread.ofPlatform().name("gangway-bytes").daemon().factory());
    threads.allowCoreThreadTimeOut(true);
    instance.onShutdown(this::stop);
  }

  /** Waits, because work in flight may use memory that an addon frees when the instance ends. */
  private void stop() {
    threads.shutdownNow();
    threads.close();
  }

  /** Ends long work once its instance has stopped. */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("The runtime has stopped");
    }
  }

  /**
   * Does the work and returns its converted result. If {@code callback} is a function, does the
   * work on another thread instead, and passes the callback an error or null, and the result.
   *
   * @param type the name of the asynchronous resource
   * @param work must not touch JavaScript values
   */
  public static <T> @Nullable Object run(
      NodeInstance instance,
      String type,
      Object callback,
      Supplier<T> work,
      Function<T, Object> convert) {
    if (!Values.isFunction(callback)) {
      return convert.apply(work.get());
    }
    instance
        .service(BackgroundWork.class, BackgroundWork::new)
        .start(type, callback, work, convert);
    return null;
  }

  private <T> void start(
      String type, Object callback, Supplier<T> work, Function<T, Object> convert) {
    Js js = instance.js();
    AsyncResource resource = instance.callbacks().newResource(type, js.newObject());
    instance.hold();
    threads.execute(
        () -> {
          try {
            T result = work.get();
            deliver(resource, () -> js.call(callback, null, Values.NULL, convert.apply(result)));
          } catch (RuntimeException | OutOfMemoryError failure) {
            String message = type + " failed: " + failure;
            deliver(
                resource,
                () -> js.call(callback, null, Thrown.valueOf(Thrown.error(null, message))));
          }
        });
  }

  private void deliver(@Nullable AsyncResource resource, Runnable call) {
    instance.post(
        () -> {
          instance.release();
          instance.callbacks().run(resource, call);
          instance.callbacks().destroy(resource);
        });
  }
}
