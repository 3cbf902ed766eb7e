package dev.gangway.internal.instance;

import dev.gangway.internal.threads.Daemons;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One thread, for as long as any instance runs, that keeps some heap in reserve and polls for what
 * gives no notice, such as a collection's findings.
 */
public final class Housekeeper {
  private static final long PAUSE_NANOS = 50_000_000;

  private static final List<Runnable> OBSERVERS = new CopyOnWriteArrayList<>();

  // Guarded by the class.
  private static int instances;
  private static boolean running;
  private static boolean wantsReserve;

  /** Heap that is let go when the rest has run out, so that an instance can still end in order. */
  @SuppressWarnings("UnusedVariable")
  private static volatile byte @Nullable [] reserve;

  private Housekeeper() {}

  static synchronized void enter() {
    if (!running) {
      Daemons.unstarted("gangway-keeper", null, Housekeeper::watch).start();
      running = true;
    }
    instances++;
    wantsReserve = true;
  }

  static synchronized void leave() {
    instances--;
  }

  /** Runs {@code observer} on this thread, 20 times a second. */
  public static void addObserver(Runnable observer) {
    OBSERVERS.add(observer);
  }

  public static void removeObserver(Runnable observer) {
    OBSERVERS.remove(observer);
  }

  static void releaseReserve() {
    reserve = null;
  }

  private static synchronized boolean goesOn() {
    running = instances > 0;
    if (!running) {
      reserve = null;
    }
    return running;
  }

  private static synchronized boolean takeWishForReserve() {
    boolean wanted = wantsReserve;
    wantsReserve = false;
    return wanted && reserve == null;
  }

  private static void watch() {
    while (goesOn()) {
      try {
        if (takeWishForReserve()) {
          // G1 frees whole regions, each about this share of the heap.
          reserve = new byte[Math.clamp(Runtime.getRuntime().maxMemory() >> 11, 1 << 20, 32 << 20)];
        }
        OBSERVERS.forEach(Runnable::run);
      } catch (OutOfMemoryError full) {
        // Whoever filled the heap hears of it too, and may well end.
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
