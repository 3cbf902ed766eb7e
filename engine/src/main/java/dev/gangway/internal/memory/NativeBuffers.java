package dev.gangway.internal.memory;

import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Allocates and counts the memory of ArrayBuffers. Safe on any thread.
 *
 * <p>{@link ByteBuffer#allocateDirect} writes to every page, draws on the application's allowance,
 * and forces a full collection when that runs out. So it serves small buffers only, for which it is
 * quicker, and the rest come from {@code calloc}.
 */
public final class NativeBuffers {
  /** The most that live buffers may add up to. */
  static final long LIMIT = Memory.directLimit();

  private static final int SMALL = 16 << 10;

  /** Small buffers are counted in lots of this size, by watching the one that completes a lot. */
  private static final int LOT = 64 << 10;

  /** How long to wait, in all, for the cleaner to free what a collection has found. */
  private static final long PATIENCE_NANOS = 500_000_000;

  private static final AtomicLong JVM_BYTES = Memory.directBytes();
  private static final AtomicLong BYTES = new AtomicLong();
  private static final AtomicLong UNCOUNTED = new AtomicLong();

  private NativeBuffers() {}

  /** Kept apart, so that a program with few buffers starts no thread. */
  private static final class Allocator {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private record Release(long address, long size) implements Runnable {
    @Override
    public void run() {
      Libc.free(address);
      BYTES.addAndGet(-size);
      MemoryPressure.add(-size);
    }
  }

  /** Returns how much the buffers of all runtimes hold, without addons' own memory. */
  public static long bytes() {
    return BYTES.get() + UNCOUNTED.get();
  }

  /** Tells whether the JVM may allocate this much. Pass what it makes to {@link #count}. */
  public static boolean suitsJvm(long size) {
    return size <= SMALL && JVM_BYTES.get() < LIMIT / 2;
  }

  /**
   * Returns zeroed memory, which is freed once the buffer and its slices are unreachable.
   *
   * @throws OutOfMemoryError if the limit or the system refuses
   */
  public static ByteBuffer allocate(int size) {
    if (suitsJvm(size)) {
      ByteBuffer small = ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
      count(small);
      return small;
    }
    relieveIfDue();
    reserve(size);
    long address = Libc.calloc(Math.max(size, 1), 1);
    if (address == 0) {
      BYTES.addAndGet(-size);
      throw new OutOfMemoryError("The system has no " + size + " bytes for a buffer");
    }
    Object owner = new Object();
    watch(owner, address, size);
    return Memory.own(address, size, owner);
  }

  /** Counts a direct buffer that the JVM has allocated for a script. */
  public static void count(ByteBuffer buffer) {
    if (UNCOUNTED.addAndGet(buffer.capacity()) >= LOT) {
      long lot = UNCOUNTED.getAndSet(0);
      relieveIfDue();
      BYTES.addAndGet(lot);
      watch(buffer, 0, lot);
    }
  }

  private static void watch(Object owner, long address, long size) {
    MemoryPressure.add(size);
    Allocator.CLEANER.register(owner, new Release(address, size));
  }

  private static void relieveIfDue() {
    if (MemoryPressure.isDue()) {
      MemoryPressure.relieve();
    }
  }

  private static void reserve(int size) {
    if (tryReserve(size)) {
      return;
    }
    if (size <= LIMIT
        && (reserveAfterCollection(size, false)
            || (MemoryPressure.mayBeFull() && reserveAfterCollection(size, true)))) {
      return;
    }
    throw new OutOfMemoryError(
        "Cannot allocate a buffer of "
            + size
            + " bytes, since buffers hold "
            + BYTES.get()
            + " and -XX:MaxDirectMemorySize allows "
            + LIMIT
            + (MemoryPressure.mayBeFull()
                ? ""
                : "; allowFullCollections(false) keeps Gangway from freeing old ones"));
  }

  private static boolean reserveAfterCollection(int size, boolean full) {
    MemoryPressure.collect(full);
    for (long pause = 1_000_000; !tryReserve(size); pause *= 2) {
      if (2 * pause > PATIENCE_NANOS) {
        return false;
      }
      LockSupport.parkNanos(pause);
    }
    return true;
  }

  private static boolean tryReserve(int size) {
    for (long bytes = BYTES.get(); bytes + size <= LIMIT; bytes = BYTES.get()) {
      if (BYTES.compareAndSet(bytes, bytes + size)) {
        return true;
      }
    }
    return false;
  }
}
