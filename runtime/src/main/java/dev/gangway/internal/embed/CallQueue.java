package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.loop.TaskQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries calls from other threads to the runtime's, and their results back.
 *
 * <p>Waking a thread costs far more than a small call. So a caller spins briefly before it parks,
 * and the runtime's thread lingers briefly for the next call before it returns to its loop.
 */
final class CallQueue {
  private static final long SPIN_NANOS =
      Runtime.getRuntime().availableProcessors() > 1 ? 20_000 : 0;

  /** How long calls may keep timers and I/O waiting. */
  private static final long TURN_NANOS = 1_000_000;

  private final Session session;
  private final TaskQueue wakeUps;
  private final Queue<Call<?>> queue = new ConcurrentLinkedQueue<>();

  /** True while the runtime's thread is serving, or has been asked to. */
  private final AtomicBoolean awake = new AtomicBoolean();

  private volatile boolean closed;

  CallQueue(Session session) {
    this.session = session;
    // Not the instance's own queue, since each call needs a callback scope to itself.
    wakeUps = new TaskQueue(session.instance.loop(), Runnable::run);
  }

  static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Interrupted while waiting for the runtime");
  }

  <T extends @Nullable Object> T await(Supplier<T> body) {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
    Call<T> call = new Call<>(body);
    boolean first = queue.isEmpty();
    queue.add(call);
    if (closed) {
      failWaiting();
    } else {
      wake();
    }
    return call.await(first && !call.caller.isVirtual() ? SPIN_NANOS : 0);
  }

  private void wake() {
    if (!awake.get() && awake.compareAndSet(false, true)) {
      wakeUps.post(this::serve);
    }
  }

  private void serve() {
    long start = System.nanoTime();
    long lastCall = start;
    // A caller that parked is slow to come back, and may need this very core to do so.
    boolean linger = false;
    for (long now = start; now - start < TURN_NANOS; now = System.nanoTime()) {
      Call<?> call = queue.poll();
      if (call != null) {
        session.instance.callbacks().run(null, call);
        linger = call.finish();
        lastCall = System.nanoTime();
      } else if (!linger || now - lastCall > SPIN_NANOS) {
        break;
      } else {
        Thread.onSpinWait();
      }
    }
    awake.set(false);
    if (!queue.isEmpty()) {
      wake();
    }
  }

  void close() {
    closed = true;
    failWaiting();
  }

  private void failWaiting() {
    for (Call<?> call; (call = queue.poll()) != null; ) {
      call.finish();
    }
  }

  private final class Call<T extends @Nullable Object> implements Runnable {
    final Thread caller = Thread.currentThread();
    private final Supplier<T> body;

    // Published by `finished`.
    private boolean returned;
    private @Nullable T result;
    private @Nullable Throwable failure;

    private volatile boolean finished;
    private volatile boolean parked;
    private volatile boolean abandoned;

    Call(Supplier<T> body) {
      this.body = body;
    }

    @Override
    public void run() {
      if (abandoned) {
        return;
      }
      try {
        result = body.get();
        returned = true;
      } catch (Termination stopping) {
        throw stopping;
      } catch (Throwable thrown) {
        failure = session.failures.translate(thrown);
      }
    }

    /** Returns whether the caller was still spinning. */
    boolean finish() {
      finished = true;
      if (parked) {
        LockSupport.unpark(caller);
      }
      return !parked;
    }

    @SuppressWarnings("NullAway") // The result is null only if the body returned that.
    T await(long spinNanos) {
      for (long start = System.nanoTime(); !finished && System.nanoTime() - start < spinNanos; ) {
        Thread.onSpinWait();
      }
      while (!finished) {
        parked = true;
        if (caller.isInterrupted()) {
          abandoned = true;
          throw interrupted();
        } else if (!finished) {
          LockSupport.park(this);
        }
      }
      if (returned) {
        return result;
      }
      throw failure == null ? session.closedException() : Failures.rethrownByCaller(failure);
    }
  }
}
