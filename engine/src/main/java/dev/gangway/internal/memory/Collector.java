package dev.gangway.internal.memory;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.ref.WeakReference;
import java.util.Set;
import javax.management.JMException;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/** The ways to make an application's JVM collect. Loading this class loads JMX, which is slow. */
final class Collector {
  /** Those of G1, Parallel and Serial. ZGC's and Shenandoah's major collections hardly pause. */
  private static final Set<String> YOUNG_COLLECTORS =
      Set.of("G1 Young Generation", "PS Scavenge", "Copy");

  /** Far below half of G1's smallest region, from which an array would skip the young space. */
  private static final int FILLER_BYTES = 32 << 10;

  private static final @Nullable GarbageCollectorMXBean YOUNG =
      ManagementFactory.getGarbageCollectorMXBeans().stream()
          .filter(collector -> YOUNG_COLLECTORS.contains(collector.getName()))
          .findFirst()
          .orElse(null);

  /** Keeps the compiler from removing the allocation. */
  @SuppressWarnings("UnusedVariable")
  private static volatile byte @Nullable [] filler;

  private Collector() {}

  static boolean hasYoungCollections() {
    return YOUNG != null;
  }

  /** Returns the most that {@link #collectYoung} has to allocate. */
  static long edenBytes() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getName().contains("Eden")) {
        return pool.getUsage().getCommitted();
      }
    }
    return 0;
  }

  /** No API asks for a young collection, so this makes garbage until the JVM runs one. */
  static void collectYoung() {
    if (YOUNG == null) {
      return;
    }
    long count = YOUNG.getCollectionCount();
    // A nearly full heap gets a full collection in its place, which only the marker shows.
    WeakReference<Object> marker = new WeakReference<>(new Object());
    try {
      while (!marker.refersTo(null) && YOUNG.getCollectionCount() == count) {
        filler = new byte[FILLER_BYTES];
      }
    } catch (OutOfMemoryError full) {
      // The JVM has collected all that it can before it says so.
    }
    filler = null;
  }

  /** Collects the whole heap as {@code jcmd GC.run} does, which DisableExplicitGC still allows. */
  static void collectByCommand() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "gcRun", null, null);
    } catch (JMException withoutJdkManagement) {
      collectYoung();
    }
  }
}
