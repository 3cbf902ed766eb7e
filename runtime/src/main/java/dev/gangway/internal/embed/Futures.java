package dev.gangway.internal.embed;

import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.instance.NodeInstance;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries promises to Java and futures to JavaScript. Used on the runtime's thread. */
final class Futures {
  private static final long POLL_NANOS = 100_000;

  private final Session session;

  /** Whoever removes one decides its outcome, on any thread. */
  private final Set<Pending> pending = ConcurrentHashMap.newKeySet();

  private boolean limited = true;

  /** A future whose promise has not settled. */
  static final class Pending {
    private final CompletableFuture<?> future;
    final long deadline;

    Pending(CompletableFuture<?> future, long deadline) {
      this.future = future;
      this.deadline = deadline;
    }

    void fail(Throwable failure) {
      Completions.run(() -> future.completeExceptionally(failure));
    }
  }

  Futures(Session session) {
    this.session = session;
  }

  /** Returns a future for what awaiting {@code value} gives. */
  @SuppressWarnings("unchecked")
  <T> CompletableFuture<T> toJava(Object value, Type type) {
    return (CompletableFuture<T>) follow(value, result -> session.toJava.convert(result, type));
  }

  /** Does the same with any conversion, which runs on the runtime's thread. */
  CompletableFuture<@Nullable Object> follow(
      Object value, Function<Object, @Nullable Object> conversion) {
    CompletableFuture<@Nullable Object> future = new Guarded<>(session.instance);
    Pending entry =
        new Pending(future, limited ? session.deadline() : System.nanoTime() + Call.UNLIMITED);
    pending.add(entry);
    HostFunction settle =
        args -> {
          if (!pending.contains(entry)) {
            return null;
          }
          try {
            if (args.bool(0)) {
              Object result = conversion.apply(args.get(1));
              if (pending.remove(entry)) {
                Completions.run(() -> future.complete(result));
              }
            } else {
              fail(entry, session.failures.toJava(args.get(1)));
            }
          } catch (Termination stopping) {
            throw stopping;
          } catch (RuntimeException | Error thrown) {
            fail(entry, session.failures.translate(thrown));
          }
          return null;
        };
    session.helper("whenSettled", value, session.js.newFunction("settle", settle));
    return future;
  }

  /** Runs a conversion whose promises no call returns, so that they have no time limit. */
  <T extends @Nullable Object> T withoutLimit(Supplier<T> conversion) {
    boolean outer = limited;
    limited = false;
    try {
      return conversion.get();
    } finally {
      limited = outer;
    }
  }

  private void fail(Pending entry, Throwable failure) {
    if (pending.remove(entry)) {
      entry.fail(failure);
    }
  }

  /** Safe on any thread, as are the next three. */
  boolean hasPending() {
    return !pending.isEmpty();
  }

  boolean hasExpired(long now) {
    return pending.stream().anyMatch(entry -> now - entry.deadline >= 0);
  }

  /** The caller fails each. */
  List<Pending> takeExpired(long now) {
    return take(entry -> now - entry.deadline >= 0);
  }

  void failAll() {
    List<Pending> all = take(_ -> true);
    all.forEach(entry -> entry.fail(session.closedException()));
    // Whoever closed the runtime expects to find its futures done.
    for (Pending entry : all) {
      while (!entry.future.isDone()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
    }
  }

  private List<Pending> take(Predicate<Pending> test) {
    return pending.stream().filter(test).toList().stream().filter(pending::remove).toList();
  }

  /** Returns a promise that follows {@code stage} and keeps the loop alive meanwhile. */
  Object toJs(CompletionStage<?> stage, Type type) {
    return promise(stage, result -> session.toJs.convert(result, type));
  }

  /** Does the same with any conversion, which runs on the runtime's thread. */
  Object promise(CompletionStage<?> stage, Function<@Nullable Object, Object> conversion) {
    Js js = session.js;
    Object deferred = session.helper("newDeferred");
    session.instance.hold();
    var unused =
        stage.whenComplete(
            (result, failure) ->
                session.instance.post(() -> settle(deferred, result, failure, conversion)));
    return js.get(deferred, "promise");
  }

  private void settle(
      Object deferred,
      @Nullable Object result,
      @Nullable Throwable failure,
      Function<@Nullable Object, Object> conversion) {
    session.instance.release();
    if (failure != null) {
      session.js.invoke(deferred, "reject", session.failures.toJs(failure));
      return;
    }
    try {
      session.js.invoke(deferred, "resolve", conversion.apply(result));
    } catch (RuntimeException unconvertible) {
      session.js.invoke(
          deferred, "reject", session.failures.toJs(session.failures.translate(unconvertible)));
    }
  }

  /** Refuses the wait that could never end. */
  private static final class Guarded<T extends @Nullable Object> extends CompletableFuture<T> {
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
