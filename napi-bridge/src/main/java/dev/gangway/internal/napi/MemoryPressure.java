package dev.gangway.internal.napi;

/** Asks for a collection when native memory grows while the Java heap looks idle. */
final class MemoryPressure {
  private static final long MINIMUM_GROWTH = 64L << 20;

  private final Runnable collect;
  private long bytes;
  private long limit = MINIMUM_GROWTH;

  MemoryPressure(Runnable collect) {
    this.collect = collect;
  }

  void add(long change) {
    bytes += change;
    // Growing with what is held keeps the cost of collections linear in what is allocated.
    long next = bytes + Math.max(MINIMUM_GROWTH, bytes / 2);
    if (bytes > limit) {
      limit = next;
      collect.run();
    } else {
      limit = Math.min(limit, next);
    }
  }
}
