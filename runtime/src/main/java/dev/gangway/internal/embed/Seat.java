package dev.gangway.internal.embed;

import dev.gangway.internal.threads.Daemons;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The place of one runtime in a pool, and of those that replace it. Safe on any thread. */
final class Seat {
  /** How long a runtime may take to release its files and locks before the next one starts. */
  private static final long HANDOVER_NANOS = 2_000_000_000L;

  private static final long FIRST_DELAY_NANOS = 100_000_000;
  private static final long LONGEST_DELAY_NANOS = 10_000_000_000L;

  /** How many threads are in {@link SessionPool#use} with this seat's runtime. */
  final AtomicInteger users = new AtomicInteger();

  private final SessionPool pool;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private volatile Session session;
  private volatile @Nullable Thread replacer;

  /** The newest runtime, which is not yet {@link #session} while it loads the pool's modules. */
  private volatile Session newest;

  /** Grows while runtimes end before they have served a call. Used by one replacer at a time. */
  private volatile long delay;

  Seat(SessionPool pool, Session first) {
    this.pool = pool;
    session = first;
    newest = first;
  }

  Session session() {
    return session;
  }

  Session newest() {
    return newest;
  }

  /** Lets the first runtime take calls. */
  void open() {
    occupy(session);
  }

  private void occupy(Session ready) {
    session = ready;
    ready.calls.share(pool.backlog);
    ready.instance.whenStopping(this::startReplacing);
  }

  private void startReplacing() {
    if (!pool.isClosed()) {
      Thread thread = Daemons.unstarted("gangway-pool", loader, this::replace);
      replacer = thread;
      thread.start();
    }
  }

  private void replace() {
    Session ended = session;
    pause(HANDOVER_NANOS, ended.ending::hasExited);
    delay = ended.calls.hasServedPool() ? 0 : longer(delay);
    // If loading is what ends a runtime, the next must leave it to a call, which then hears why.
    boolean preload = true;
    for (; ; delay = longer(delay)) {
      pause(delay, () -> false);
      if (pool.isClosed()) {
        return;
      }
      try {
        Session fresh = pool.startRuntime();
        newest = fresh;
        if (pool.isClosed()) {
          fresh.close();
          return;
        } else if (preload) {
          pool.loader.preload(fresh);
        }
        preload = false;
        if (fresh.isOpen()) {
          pool.noteReplacement();
          occupy(fresh);
          return;
        }
      } catch (RuntimeException | Error failure) {
        pool.cannotReplace(failure);
      }
    }
  }

  private static long longer(long delay) {
    return Math.clamp(2 * delay, FIRST_DELAY_NANOS, LONGEST_DELAY_NANOS);
  }

  private void pause(long nanos, BooleanSupplier over) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < nanos && !pool.isClosed() && !over.getAsBoolean()) {
      LockSupport.parkNanos(Ending.POLL_NANOS);
    }
  }

  /** Follows the closing of the pool. */
  void beginClose() {
    newest.ending.beginClose();
  }

  void awaitClose() {
    newest.ending.awaitClose();
    Thread replacing = replacer;
    while (replacing != null && replacing.isAlive() && !JvmExit.hasBegun()) {
      try {
        replacing.join(Duration.ofNanos(Ending.POLL_NANOS));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return;
      }
    }
  }
}
