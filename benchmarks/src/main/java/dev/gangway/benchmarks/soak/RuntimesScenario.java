package dev.gangway.benchmarks.soak;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.gangway.NodeRuntime;

/** Runtimes that are opened, used with published addons and closed leave nothing behind. */
final class RuntimesScenario {
  private static final String EXPECTED = "true 42 ABCD 32d153ff";

  /** Less than one runtime takes. */
  private static final int HEAP_GROWTH_LIMIT_MIB = 2;

  /** Room for the JVM's compilers, whose code and scratch memory are resident too. */
  private static final int RESIDENT_GROWTH_LIMIT_MIB = 64;

  private RuntimesScenario() {}

  static void run(Soak soak) throws Exception {
    int count = soak.isShort ? 10 : 1000;
    int warmUp = soak.isShort ? 4 : 300;
    Usage cold = Usage.measure();
    soak.note(
        "before the first: %d threads, %d descriptors", cold.threads().size(), cold.descriptors());
    int wrong = cycle(soak, 0, warmUp);
    Usage warm = Usage.atRest();
    long start = System.nanoTime();
    wrong += cycle(soak, warmUp, count);
    double millisEach = 1000 * Soak.secondsSince(start) / (count - warmUp);
    Usage end = Usage.atRest();

    soak.check(
        wrong == 0,
        "%,d runtimes, %d with wrong results; %.0f ms each once warm",
        count,
        wrong,
        millisEach);
    end.checkReturnedTo(warm, soak);
    checkFlat(soak, "live heap", warm.heapMib(), end.heapMib(), HEAP_GROWTH_LIMIT_MIB);
    // The short form ends while the JVM is still compiling.
    if (!soak.isShort) {
      checkFlat(
          soak,
          "resident memory",
          warm.residentMib(),
          end.residentMib(),
          RESIDENT_GROWTH_LIMIT_MIB);
    }
    Ledger.audit(soak);
  }

  /** Returns how many runtimes gave a wrong result. */
  private static int cycle(Soak soak, int from, int to) throws Exception {
    int wrong = 0;
    for (int done = from + 1; done <= to; done++) {
      try (NodeRuntime node = soak.open()) {
        String result =
            Soak.workload(node, "runtimes")
                .invoke("use", node.eval("require"))
                .toFuture(String.class)
                .get(5, MINUTES);
        wrong += result.equals(EXPECTED) ? 0 : 1;
      }
      if (done % 100 == 0) {
        Usage now = Usage.measure();
        soak.note(
            "after %,d: %.1f MiB live heap, %.0f MiB resident",
            done, now.heapMib(), now.residentMib());
      }
    }
    return wrong;
  }

  private static void checkFlat(Soak soak, String what, double warm, double end, int limit) {
    soak.check(
        end - warm < limit,
        "%s: %.1f MiB after warm-up, %.1f MiB at the end (may grow by %d)",
        what,
        warm,
        end,
        limit);
  }
}
