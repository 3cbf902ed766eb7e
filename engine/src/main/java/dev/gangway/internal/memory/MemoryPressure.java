package dev.gangway.internal.memory;

import dev.gangway.internal.events.Events;
import dev.gangway.internal.events.MemoryPressureEvent;
import dev.gangway.internal.threads.Daemons;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Counts the native memory that only a collection frees, over all runtimes, and brings one on as it
 * grows, since the JVM would not while its heap looks idle. Safe on any thread.
 *
 * <p>In an application that is a young collection, for most buffers die young. The whole heap is
 * collected only once what survives those has outgrown the JVM's limits.
 */
public final class MemoryPressure {
  private static final long GROWTH_IN_OWN_PROCESS = 96L << 20;
  private static final long GROWTH_IN_APPLICATION = 128L << 20;

  /** The most heap garbage that we make for each native byte, to fill the young space. */
  private static final int FILLER_PER_BYTE = 4;

  /** How many open runtimes refuse full collections. */
  private static final AtomicInteger VETOES = new AtomicInteger();

  private static final ReentrantLock COLLECTING = new ReentrantLock();

  /** The latest collection's thread. Guarded by {@link #COLLECTING}. */
  private static @Nullable Thread background;

  private static volatile boolean ownsProcess;

  /** Growth that is too small to repay what a collection costs in this JVM. */
  private static volatile long cost;

  // Guarded by the class.
  private static long held;
  private static long lowestSinceCollection;
  private static long lowestSinceFull;

  private MemoryPressure() {}

  /** Says that this JVM runs nothing but Gangway. */
  public static void ownProcess() {
    ownsProcess = true;
  }

  /** Rules out full collections until a matching {@link #withdrawVeto}. */
  public static void vetoFullCollections() {
    VETOES.incrementAndGet();
  }

  public static void withdrawVeto() {
    VETOES.decrementAndGet();
  }

  /** Counts a change. New memory is no garbage yet, so ask {@link #isDue} before adding it. */
  public static synchronized void add(long change) {
    held += change;
    lowestSinceCollection = Math.min(lowestSinceCollection, held);
    lowestSinceFull = Math.min(lowestSinceFull, held);
  }

  /** Tells whether to {@link #relieve}. */
  public static synchronized boolean isDue() {
    long least = ownsProcess ? GROWTH_IN_OWN_PROCESS : GROWTH_IN_APPLICATION;
    // Growing with what is held keeps the cost of collections linear in what is allocated.
    long allowed = Math.max(Math.max(least, cost), lowestSinceCollection / 2);
    return held - lowestSinceCollection > Math.min(allowed, NativeBuffers.LIMIT / 4);
  }

  /**
   * Collects if that is due. In an application another thread does, and this waits only for the
   * collection before, which holds back a script that allocates faster than the JVM collects.
   */
  public static void relieve() {
    COLLECTING.lock();
    try {
      awaitBackground();
      if (ownsProcess) {
        if (isDue()) {
          collect(true);
        }
        return;
      }
      if (Collector.hasYoungCollections()) {
        cost = Collector.edenBytes() / FILLER_PER_BYTE;
      }
      if (isDue()) {
        boolean full =
            (survivorsOutgrewLimits() || !Collector.hasYoungCollections()) && mayBeFull();
        long before = beginCollection(full);
        background = Daemons.unstarted("gangway-collector", null, () -> run(full, before));
        background.start();
      }
    } finally {
      COLLECTING.unlock();
    }
  }

  private static void awaitBackground() {
    try {
      if (background != null) {
        background.join();
        background = null;
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private static synchronized boolean survivorsOutgrewLimits() {
    long limit = Math.min(NativeBuffers.LIMIT, Runtime.getRuntime().maxMemory());
    return lowestSinceCollection > Math.max(limit, lowestSinceFull + lowestSinceFull / 2);
  }

  static boolean mayBeFull() {
    return VETOES.get() == 0;
  }

  /** Collects as a script's {@code gc()} asks: all of the heap, if the application lets it. */
  public static void collectOnRequest() {
    if (!mayBeFull() || !collectExplicitly()) {
      Collector.collectYoung();
    }
  }

  /** Collects on this thread. */
  static void collect(boolean full) {
    run(full, beginCollection(full));
  }

  private static synchronized long beginCollection(boolean full) {
    lowestSinceCollection = held;
    if (full) {
      lowestSinceFull = held;
    }
    return held;
  }

  private static void run(boolean full, long heldBefore) {
    MemoryPressureEvent event = Events.areWanted() ? new MemoryPressureEvent() : null;
    if (event != null) {
      event.begin();
    }
    if (full) {
      if (!collectExplicitly()) {
        Collector.collectByCommand();
      }
      Runtime jvm = Runtime.getRuntime();
      cost = jvm.totalMemory() - jvm.freeMemory();
    } else {
      Collector.collectYoung();
    }
    if (event != null) {
      event.held = heldBefore;
      event.full = full;
      event.commit();
    }
  }

  /** Returns false under {@code -XX:+DisableExplicitGC}. */
  private static boolean collectExplicitly() {
    WeakReference<Object> marker = new WeakReference<>(new Object());
    System.gc();
    return marker.refersTo(null);
  }
}
