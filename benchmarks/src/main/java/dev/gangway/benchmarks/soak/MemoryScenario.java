package dev.gangway.benchmarks.soak;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import java.util.List;

/** Short-lived wraps and buffers: each finalizer runs once, and memory stays bounded. */
final class MemoryScenario {
  private static final int RESIDENT_LIMIT_MIB = 1024;
  private static final List<String> BUFFER_KINDS =
      List.of("Buffer.alloc", "napi_create_buffer", "napi_create_external_buffer");

  private MemoryScenario() {}

  static void run(Soak soak) throws Exception {
    int wraps = soak.isShort ? 500_000 : 10_000_000;
    // Even the short form allocates more of each kind than the limit.
    int buffers = soak.isShort ? 1200 : 20 << 10;
    try (NodeRuntime node = soak.open()) {
      JsValue workload = Soak.workload(node, "memory");
      long start = System.nanoTime();
      workload.invoke("wrap", wraps).toFuture(JsValue.class).get(10, MINUTES);
      soak.note("%,d wrapped objects in %.1f s", wraps, Soak.secondsSince(start));
      for (String kind : BUFFER_KINDS) {
        start = System.nanoTime();
        workload.invoke("allocate", kind, buffers).toFuture(JsValue.class).get(10, MINUTES);
        soak.note(
            "%,d buffers of 1 MiB from %s in %.1f s", buffers, kind, Soak.secondsSince(start));
      }
      soak.note("%,d finalizers were left for close", Ledger.read(soak, node).never());
    }
    long expected = wraps + (long) BUFFER_KINDS.size() * buffers;
    soak.check(Ledger.audit(soak).issued() == expected, "each object had one finalizer");
    if (!soak.isSanitized) {
      double peak = Usage.peakResidentMib();
      soak.check(
          peak < RESIDENT_LIMIT_MIB,
          "peak resident memory: %.0f MiB (limit %d)",
          peak,
          RESIDENT_LIMIT_MIB);
    }
  }
}
