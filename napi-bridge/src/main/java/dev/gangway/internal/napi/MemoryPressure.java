package dev.gangway.internal.napi;

/**
 * Decides when native memory has grown enough to be worth a collection, which the JVM would not
 * start while its heap looks idle. Each object follows one kind of memory, on one thread at a time.
 */
public final class MemoryPressure {
  private static final long MINIMUM_IN_OWN_PROCESS = 96L << 20;

  /** A collection stops an application's other threads too. */
  private static final long MINIMUM_IN_APPLICATION = 256L << 20;

  /** Keeps sums from overflowing, whatever an addon declares. */
  private static final long LARGEST = 1L << 60;

  private static volatile long minimumGrowth = MINIMUM_IN_APPLICATION;
  private static volatile long liveHeap;

  private long bytes;

  /** The least that there has been since the last collection. */
  private long lowest;

  public MemoryPressure(long bytes) {
    this.bytes = bytes;
    lowest = bytes;
  }

  /** Says that this JVM runs nothing but Gangway. */
  public static void ownProcess() {
    minimumGrowth = MINIMUM_IN_OWN_PROCESS;
  }

  /** Collects, and notes the size of the heap, which is what the next collection will cost. */
  public static void collect() {
    System.gc();
    Runtime jvm = Runtime.getRuntime();
    liveHeap = jvm.totalMemory() - jvm.freeMemory();
  }

  /** Takes the present amount, and tells whether to {@link #collect}. */
  public boolean observe(long amount) {
    bytes = amount;
    // Growing with what is held keeps the cost of collections linear in what is allocated.
    long allowed = Math.max(minimumGrowth, Math.max(lowest / 2, liveHeap));
    boolean due = amount - lowest > allowed;
    lowest = due ? amount : Math.min(lowest, amount);
    return due;
  }

  /** Takes a change. New memory is no garbage yet, so only what came before it counts. */
  boolean add(long change) {
    boolean due = change > 0 && observe(bytes);
    bytes = Math.clamp(bytes + Math.clamp(change, -LARGEST, LARGEST), -LARGEST, LARGEST);
    lowest = Math.min(lowest, bytes);
    return due;
  }
}
