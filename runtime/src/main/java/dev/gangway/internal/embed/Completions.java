package dev.gangway.internal.embed;

import dev.gangway.internal.threads.Daemons;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Completes futures off the runtime's thread, since their stages run there and may block.
 *
 * <p>Each gets a virtual thread. But every carrier can be pinned by a thread that waits for that
 * very future, as in a class initialiser. So when none has started for a while, platform threads
 * take over.
 */
final class Completions {
  private static final long PATIENCE_NANOS = 20_000_000;

  private static final Queue<Completion> SCHEDULED = new ConcurrentLinkedQueue<>();
  private static final AtomicBoolean WATCHED = new AtomicBoolean();

  private Completions() {}

  private static final class Completion implements Runnable {
    final AtomicReference<@Nullable Runnable> task;
    final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();

    Completion(Runnable task) {
      this.task = new AtomicReference<>(task);
    }

    boolean hasStarted() {
      return task.get() == null;
    }

    @Override
    public void run() {
      Runnable mine = task.getAndSet(null);
      if (mine != null) {
        mine.run();
      }
    }
  }

  static void run(Runnable task) {
    Completion completion = new Completion(task);
    SCHEDULED.add(completion);
    Thread.startVirtualThread(completion);
    if (!WATCHED.get() && WATCHED.compareAndSet(false, true)) {
      start(Completions::watch, null);
    }
  }

  private static void start(Runnable task, @Nullable ClassLoader loader) {
    Daemons.unstarted("gangway-futures", loader, task).start();
  }

  private static void watch() {
    do {
      try {
        rescueWhileAnyWait();
      } finally {
        WATCHED.set(false);
      }
    } while (!SCHEDULED.isEmpty() && WATCHED.compareAndSet(false, true));
  }

  private static void rescueWhileAnyWait() {
    Completion oldest = null;
    for (boolean active = true; active; ) {
      LockSupport.parkNanos(PATIENCE_NANOS);
      active = !SCHEDULED.isEmpty();
      if (oldest != null && !oldest.hasStarted()) {
        for (Completion late; (late = SCHEDULED.poll()) != null; ) {
          if (!late.hasStarted()) {
            start(late, late.loader);
          }
        }
      }
      while ((oldest = SCHEDULED.peek()) != null && oldest.hasStarted()) {
        SCHEDULED.poll();
      }
    }
  }
}
