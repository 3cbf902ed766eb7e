package dev.gangway.benchmarks.soak;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.gangway.NodeRuntimePool;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A pool makes thumbnails in an application whose heap is half full, and must not pause it. */
final class GuestScenario {
  private static final int RUNTIMES = 2;
  private static final int REQUESTS_AT_ONCE = 4;
  private static final int LIVE_OBJECT_BYTES = 1000;
  private static final int ARRAY_HEADER_BYTES = 16;
  private static final double MIB = 1 << 20;

  interface Sharp {
    Pipeline call(byte[] image);
  }

  interface Pipeline {
    Pipeline resize(int width);

    Pipeline jpeg();

    CompletableFuture<byte[]> toBuffer();
  }

  private final AtomicLong input = new AtomicLong();
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicInteger failures = new AtomicInteger();

  private GuestScenario() {}

  static void run(Soak soak) throws Exception {
    long heap = Runtime.getRuntime().maxMemory();
    List<byte[]> live = new ArrayList<>();
    for (long held = 0; held < heap / 2; held += LIVE_OBJECT_BYTES + ARRAY_HEADER_BYTES) {
      live.add(new byte[LIVE_OBJECT_BYTES]);
    }
    soak.note(
        "%.0f MiB live in a heap of %.0f, with %s",
        heap / MIB / 2,
        heap / MIB,
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.contains("GC"))
            .toList());
    GuestScenario scenario = new GuestScenario();
    long fullBefore = collections(true);
    long youngBefore = collections(false);
    try (NodeRuntimePool pool = soak.builder().buildPool(RUNTIMES)) {
      // Even the short form passes several times the heap's size.
      scenario.serve(pool, soak.isShort ? 2L << 30 : 20L << 30);
    } finally {
      Reference.reachabilityFence(live);
    }
    long full = collections(true) - fullBefore;
    soak.note("%,d young collections", collections(false) - youngBefore);
    soak.check(
        scenario.failures.get() == 0,
        "%,d thumbnails from %.1f GiB: %d failed",
        scenario.calls.get(),
        scenario.input.get() / MIB / 1024,
        scenario.failures.get());
    soak.check(full == 0, "full collections: %d", full);
    if (!soak.isSanitized) {
      double peak = Usage.peakResidentMib();
      double limit = heap / MIB + 1024;
      soak.check(peak < limit, "peak resident memory: %.0f MiB (limit %.0f)", peak, limit);
    }
  }

  private void serve(NodeRuntimePool pool, long total) throws Exception {
    Sharp sharp = pool.require("sharp", Sharp.class);
    byte[] image =
        pool.use(node -> Soak.workload(node, "guest").invoke("image").toFuture(byte[].class))
            .get(5, MINUTES);
    byte[] expected = thumbnail(sharp, image);
    try (ExecutorService requests = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < REQUESTS_AT_ONCE; i++) {
        requests.execute(
            () -> {
              while (input.get() < total && failures.get() == 0) {
                input.addAndGet(image.length);
                request(sharp, image, expected);
              }
            });
      }
    }
  }

  private void request(Sharp sharp, byte[] image, byte[] expected) {
    calls.incrementAndGet();
    try {
      if (!Arrays.equals(expected, thumbnail(sharp, image))) {
        throw new IllegalStateException("This thumbnail differs from the first");
      }
    } catch (Throwable failure) {
      failures.incrementAndGet();
      failure.printStackTrace(System.out);
    }
  }

  private static byte[] thumbnail(Sharp sharp, byte[] image)
      throws InterruptedException, ExecutionException, TimeoutException {
    return sharp.call(image).resize(128).jpeg().toBuffer().get(5, MINUTES);
  }

  private static long collections(boolean full) {
    String name = full ? "G1 Old Generation|.*MarkSweep.*" : "G1 Young Generation|PS Scavenge|Copy";
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> collector.getName().matches(name))
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }
}
