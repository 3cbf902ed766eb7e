package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.events.Events;
import dev.gangway.internal.events.SlowCallEvent;
import dev.gangway.internal.spi.Settings;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Work for a runtime's thread, and the thread that waits for it.
 *
 * <p>A call may be in several queues, and its caller or a watchdog may give up on it. Whoever moves
 * it out of {@code WAITING} or {@code RUNNING} alone decides what becomes of it.
 */
public final class Call<T extends @Nullable Object> implements Runnable {
  /** Stands for no time limit, and leaves room to add to it. */
  static final long UNLIMITED = Settings.UNLIMITED;

  private enum State {
    WAITING,
    RUNNING,
    DECIDED
  }

  final long submitted = System.nanoTime();

  /** In nanoseconds, for waiting and again for running. */
  final long limit;

  /** Whether any runtime of a pool may take it, so that it outlives the first one asked. */
  final boolean isPooled;

  private final Thread caller = Thread.currentThread();
  private final Function<Session, T> body;
  private final AtomicReference<State> state = new AtomicReference<>(State.WAITING);
  private final @Nullable SlowCallEvent event = Events.areWanted() ? new SlowCallEvent() : null;

  private volatile @Nullable Session session;
  private volatile boolean parked;

  // Published by `finished`.
  private boolean returned;
  private @Nullable T result;
  private @Nullable Throwable thrown;

  /** What stands in place of the body's own outcome. */
  private @Nullable RuntimeException verdict;

  private volatile boolean finished;

  /** Made on the thread that will wait. */
  Call(Function<Session, T> body, long limit, boolean isPooled) {
    if (caller.isInterrupted()) {
      throw interrupted();
    }
    this.body = body;
    this.limit = limit;
    this.isPooled = isPooled;
    if (event != null) {
      event.begin();
    }
  }

  static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Interrupted while waiting for the runtime");
  }

  boolean isWaiting() {
    return state.get() == State.WAITING;
  }

  boolean hasStarted() {
    return session != null;
  }

  /** Returns false if another runtime has taken the call, or nobody wants it any more. */
  boolean start(Session taker) {
    boolean taken = state.compareAndSet(State.WAITING, State.RUNNING);
    if (taken) {
      session = taker;
    }
    return taken;
  }

  @Override
  public void run() {
    Session taker = Objects.requireNonNull(session);
    try {
      result = body.apply(taker);
      returned = true;
    } catch (Termination stopping) {
      throw stopping;
    } catch (Throwable failure) {
      if (taker.isStoppedBy(failure)) {
        throw new Termination();
      }
      thrown = taker.failures.translate(failure);
    }
  }

  /** Hands over what {@link #run} came to. Returns whether the caller was still spinning. */
  boolean finish() {
    if (takeRunning()) {
      publish();
    }
    return !parked;
  }

  /** Keeps the call from starting. After true, the taker owes it a {@link #fail}. */
  boolean takeWaiting() {
    return state.compareAndSet(State.WAITING, State.DECIDED);
  }

  /** Discards the outcome of a running call. After true, the taker owes it a {@link #fail}. */
  boolean takeRunning() {
    return state.compareAndSet(State.RUNNING, State.DECIDED);
  }

  void fail(RuntimeException failure) {
    verdict = failure;
    publish();
  }

  private void publish() {
    finished = true;
    if (parked) {
      LockSupport.unpark(caller);
    }
  }

  /** Waits without leaving the processor, which suits only a platform thread. */
  void spin(long nanos) {
    while (!finished && !caller.isVirtual() && System.nanoTime() - submitted < nanos) {
      Thread.onSpinWait();
    }
  }

  /** Tells whether the call has left the queue within {@code nanos} of being made. */
  boolean startsWithin(long nanos) {
    for (long left; isWaiting() && (left = submitted + nanos - System.nanoTime()) > 0; ) {
      park(left);
    }
    return !isWaiting();
  }

  /** Tells whether the call has left the queue within its limit. With none, it does not wait. */
  boolean startsInTime() {
    // If a stuck script is the cause, the watchdog knows more, so it gets the first word.
    return limit == UNLIMITED || startsWithin(limit + Watchdog.slack(limit));
  }

  @SuppressWarnings("NullAway") // The result is null only if the body returned that.
  T await() {
    if (!startsInTime() && takeWaiting()) {
      fail(Timeouts.neverStarted(limit));
    }
    while (!finished) {
      park(UNLIMITED);
    }
    record();
    if (verdict != null) {
      verdict.fillInStackTrace();
      throw Failures.rethrownByCaller(verdict);
    } else if (returned) {
      return result;
    }
    throw thrown == null ? session.closedException() : Failures.rethrownByCaller(thrown);
  }

  private void park(long nanos) {
    parked = true;
    if (finished) {
      return;
    } else if (caller.isInterrupted()) {
      var unused = takeWaiting();
      throw interrupted();
    }
    if (nanos == UNLIMITED) {
      LockSupport.park(this);
    } else {
      LockSupport.parkNanos(this, nanos);
    }
  }

  private void record() {
    if (event != null) {
      Session taker = session;
      event.runtime = taker == null ? null : taker.instance.thread();
      event.timedOut = verdict instanceof CallTimeoutException;
      event.commit();
    }
  }
}
