package dev.gangway.internal.embed;

import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.instance.NodeInstance;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Carries promises to Java and futures to JavaScript. Used on the runtime's thread. */
final class Futures {
  private static final long POLL_NANOS = 100_000;

  private final Session session;
  private final Set<CompletableFuture<?>> pending =
      Collections.newSetFromMap(new IdentityHashMap<>());

  Futures(Session session) {
    this.session = session;
  }

  /** Returns a future for what awaiting {@code value} gives. */
  @SuppressWarnings({"unchecked", "CollectionUndefinedEquality"}) // The set compares identities.
  <T> CompletableFuture<T> toJava(Object value, Type type) {
    CompletableFuture<T> future = new Guarded<>(session.instance);
    pending.add(future);
    HostFunction settle =
        args -> {
          try {
            if (args.bool(0)) {
              T result = (T) session.toJava.convert(args.get(1), type);
              finish(() -> future.complete(result));
            } else {
              fail(future, session.failures.toJava(args.get(1)));
            }
          } catch (Termination stopping) {
            throw stopping;
          } catch (RuntimeException | Error thrown) {
            fail(future, session.failures.translate(thrown));
          }
          pending.remove(future);
          return null;
        };
    session.helper("whenSettled", value, session.js.newFunction("settle", settle));
    return future;
  }

  private static void fail(CompletableFuture<?> future, Throwable failure) {
    finish(() -> future.completeExceptionally(failure));
  }

  /** Dependent stages run where a future completes, and they must not block the event loop. */
  private static void finish(Runnable completion) {
    Thread.startVirtualThread(completion);
  }

  void failAll() {
    for (CompletableFuture<?> future : pending) {
      fail(future, session.closedException());
    }
    // Whoever closed the runtime expects to find its futures done.
    for (CompletableFuture<?> future : pending) {
      while (!future.isDone()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
    pending.clear();
  }

  /** Returns a promise that follows {@code stage} and keeps the loop alive meanwhile. */
  Object toJs(CompletionStage<?> stage, Type type) {
    Js js = session.js;
    Object deferred = session.helper("newDeferred");
    session.instance.hold();
    var unused =
        stage.whenComplete(
            (result, failure) ->
                session.instance.post(() -> settle(deferred, result, failure, type)));
    return js.get(deferred, "promise");
  }

  private void settle(
      Object deferred, @Nullable Object result, @Nullable Throwable failure, Type type) {
    session.instance.release();
    if (failure != null) {
      session.js.invoke(deferred, "reject", session.failures.toJs(failure));
      return;
    }
    try {
      session.js.invoke(deferred, "resolve", session.toJs.convert(result, type));
    } catch (RuntimeException unconvertible) {
      session.js.invoke(
          deferred, "reject", session.failures.toJs(session.failures.translate(unconvertible)));
    }
  }

  /** Refuses the wait that could never end. */
  private static final class Guarded<T> extends CompletableFuture<T> {
    private final NodeInstance instance;

    Guarded(NodeInstance instance) {
      this.instance = instance;
    }

    private void refuseDeadlock() {
      if (!isDone() && instance.isCurrentThread()) {
        throw new IllegalStateException(
            "Cannot wait for a promise on the runtime's own thread, which has to settle it."
                + " Return the future from the callback or batch, and wait outside.");
      }
    }

    @Override
    public <U> CompletableFuture<U> newIncompleteFuture() {
      return new Guarded<>(instance);
    }

    @Override
    public T join() {
      refuseDeadlock();
      return super.join();
    }

    @Override
    public T get() throws InterruptedException, ExecutionException {
      refuseDeadlock();
      return super.get();
    }

    @Override
    public T get(long timeout, TimeUnit unit)
        throws InterruptedException, ExecutionException, TimeoutException {
      refuseDeadlock();
      return super.get(timeout, unit);
    }
  }
}
