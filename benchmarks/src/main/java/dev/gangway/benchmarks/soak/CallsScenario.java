package dev.gangway.benchmarks.soak;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;

/** Eight threads push thread-safe calls: none is lost, and each thread's arrive in order. */
final class CallsScenario {
  private static final int THREADS = 8;
  private static final int UNBOUNDED = 0;

  record Tally(int received, int outOfOrder) {}

  private CallsScenario() {}

  static void run(Soak soak) throws Exception {
    int calls = soak.isShort ? 200_000 : 10_000_000;
    try (NodeRuntime node = soak.open()) {
      JsValue workload = Soak.workload(node, "calls");
      push(soak, workload, calls, UNBOUNDED);
      // Producers that wait for room take another path, at the cost of a thread switch a call.
      push(soak, workload, calls / 10, 1024);
    }
    Ledger.audit(soak);
    soak.note("peak resident memory: %.0f MiB", Usage.peakResidentMib());
  }

  private static void push(Soak soak, JsValue workload, int calls, int queueSize) throws Exception {
    long start = System.nanoTime();
    Tally tally =
        workload
            .invoke("receive", THREADS, calls / THREADS, queueSize)
            .toFuture(Tally.class)
            .get(10, MINUTES);
    soak.check(
        tally.received == calls && tally.outOfOrder == 0,
        "%,d of %,d calls from %d threads arrived in %.1f s, %d out of order (%s)",
        tally.received,
        calls,
        THREADS,
        Soak.secondsSince(start),
        tally.outOfOrder,
        queueSize == UNBOUNDED ? "unbounded queue" : "queue of " + queueSize);
  }
}
