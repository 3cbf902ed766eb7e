package dev.gangway.internal.embed;

import dev.gangway.internal.loop.TaskQueue;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Carries calls from other threads to the runtime's.
 *
 * <p>Waking a thread costs far more than a small call. So a caller spins briefly before it parks,
 * and the runtime's thread lingers briefly for the next call before it returns to its loop.
 */
final class CallQueue {
  static final long SPIN_NANOS = Runtime.getRuntime().availableProcessors() > 1 ? 20_000 : 0;

  /** How long calls may keep timers and I/O waiting. */
  private static final long TURN_NANOS = 1_000_000;

  /** A call, and when it started. */
  record Running(Call<?> call, long since) {}

  private final Session session;
  private final TaskQueue wakeUps;
  private final Queue<Call<?>> queue = new ConcurrentLinkedQueue<>();

  /** True while the runtime's thread is serving, or has been asked to. */
  private final AtomicBoolean awake = new AtomicBoolean();

  /** The calls that go to whichever runtime of a pool is free first. */
  private volatile Queue<Call<?>> backlog = new ConcurrentLinkedQueue<>();

  private volatile @Nullable Running running;
  private volatile long lastFinished = System.nanoTime();
  private volatile boolean hasServedPool;
  private volatile boolean closed;

  CallQueue(Session session) {
    this.session = session;
    // Not the instance's own queue, since each call needs a callback scope to itself.
    wakeUps = new TaskQueue(session.instance.loop(), Runnable::run);
  }

  <T extends @Nullable Object> T await(Call<T> call) {
    boolean first = queue.isEmpty();
    offer(call);
    call.spin(first ? SPIN_NANOS : 0);
    try {
      return call.await();
    } finally {
      // A stuck runtime would otherwise keep every call that was given up, with its arguments.
      if (!call.hasStarted()) {
        queue.remove(call);
      }
    }
  }

  void offer(Call<?> call) {
    queue.add(call);
    if (closed) {
      failWaiting();
    } else {
      wake();
    }
  }

  void share(Queue<Call<?>> poolBacklog) {
    backlog = poolBacklog;
    wake();
  }

  void wake() {
    if (!awake.get() && awake.compareAndSet(false, true)) {
      wakeUps.post(this::serve);
    }
  }

  private void serve() {
    long start = System.nanoTime();
    // A caller that parked is slow to come back, and may need this very core to do so.
    boolean linger = false;
    for (long now = start; now - start < TURN_NANOS && session.isOpen(); now = System.nanoTime()) {
      Call<?> call = next();
      if (call != null) {
        linger = call.start(session) && run(call, now);
      } else if (!linger || now - lastFinished > SPIN_NANOS) {
        break;
      } else {
        Thread.onSpinWait();
      }
    }
    awake.set(false);
    if (!session.isOpen()) {
      session.instance.loop().stop();
    } else if (!queue.isEmpty() || !backlog.isEmpty()) {
      wake();
    }
  }

  private @Nullable Call<?> next() {
    Call<?> shared = backlog.peek();
    if (shared == null) {
      return queue.poll();
    }
    Call<?> own = queue.peek();
    return own != null && own.submitted - shared.submitted <= 0 ? queue.poll() : backlog.poll();
  }

  private boolean run(Call<?> call, long now) {
    running = new Running(call, now);
    if (call.isPooled && !hasServedPool) {
      hasServedPool = true;
    }
    session.instance.callbacks().run(null, call);
    lastFinished = System.nanoTime();
    running = null;
    return call.finish();
  }

  @Nullable Running running() {
    return running;
  }

  long lastFinished() {
    return lastFinished;
  }

  boolean hasServedPool() {
    return hasServedPool;
  }

  /**
   * Returns the oldest call that the runtime's thread has not come round to, even if another
   * runtime has answered it since.
   */
  @Nullable Call<?> oldest() {
    return queue.peek();
  }

  List<Call<?>> queued() {
    return List.copyOf(queue);
  }

  boolean isIdle() {
    return running == null && queue.isEmpty();
  }

  /** Fails the calls that have not started, and all later ones. Safe on any thread. */
  void close() {
    closed = true;
    failWaiting();
  }

  private void failWaiting() {
    for (Call<?> call; (call = queue.poll()) != null; ) {
      if (!call.isPooled && call.takeWaiting()) {
        call.fail(session.closedException());
      }
    }
  }
}
