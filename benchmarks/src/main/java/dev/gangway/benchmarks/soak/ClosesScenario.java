package dev.gangway.benchmarks.soak;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Closes runtimes and terminates workers at seeded moments under load: no crash and no hang. */
final class ClosesScenario {
  private static final long SEED = Long.getLong("soak.seed", 1);

  /** Runtimes close while others start, since they share the thread pool and the addons. */
  private static final int LANES = 3;

  private static final int LONGEST_DELAY_MILLIS = 30;
  private static final int TERMINATED = 1;

  private final Soak soak;
  private final AtomicInteger terminated = new AtomicInteger();
  private final AtomicInteger unexpected = new AtomicInteger();
  private final AtomicLong slowestNanos = new AtomicLong();

  private ClosesScenario(Soak soak) {
    this.soak = soak;
  }

  static void run(Soak soak) throws Exception {
    new ClosesScenario(soak).run(soak.isShort ? 20 : 1000);
  }

  private void run(int count) throws Exception {
    int warmUp = 5;
    runRounds(0, warmUp);
    Usage warm = Usage.atRest();
    runRounds(warmUp, count);
    soak.check(
        unexpected.get() == 0,
        "%,d closes and %,d terminated workers with seed %d, %d unexpected endings",
        count,
        terminated.get(),
        SEED,
        unexpected.get());
    soak.note("slowest close: %.0f ms", slowestNanos.get() / 1e6);
    Ledger.audit(soak);
    try (NodeRuntime node = soak.open()) {
      JsValue cpp = soak.addon(node, "soak_cpp");
      long made = cpp.invoke("made").as(Long.class);
      long destroyed = cpp.invoke("destroyed").as(Long.class);
      soak.check(
          made > 0 && made == destroyed, "%,d C++ objects made, %,d destroyed", made, destroyed);
    }
    Usage.atRest().checkReturnedTo(warm, soak);
  }

  private void runRounds(int from, int to) throws Exception {
    ExecutorService lanes = Executors.newFixedThreadPool(LANES);
    List<Future<?>> rounds = new ArrayList<>();
    for (int index = from; index < to; index++) {
      int round = index;
      rounds.add(lanes.submit(() -> runRound(round)));
    }
    for (Future<?> round : rounds) {
      // Running out of time here is how a hang shows.
      round.get(5, MINUTES);
    }
    lanes.close();
  }

  private void runRound(int round) {
    Random random = new Random(new Random(SEED).nextLong() + 7919L * round);
    NodeRuntime node = soak.open();
    JsValue workload = Soak.workload(node, "closes");
    if (round % 5 == 0) {
      int code =
          workload
              .invoke(
                  "terminateWorker",
                  random.nextInt(),
                  round % 10 == 0,
                  random.nextInt(LONGEST_DELAY_MILLIS))
              .toFuture(Integer.class)
              .join();
      (code == TERMINATED ? terminated : unexpected).incrementAndGet();
    } else if (round % 20 == 1) {
      // This worker is still starting or running when its parent closes.
      workload.invoke("terminateWorker", random.nextInt(), false, Integer.MAX_VALUE);
      pause(random, 10 * LONGEST_DELAY_MILLIS);
    }
    workload.invoke("start", random.nextInt(), round % 20 == 2);
    pause(random, LONGEST_DELAY_MILLIS);
    if (round % 20 == 3) {
      System.gc();
    }
    boolean wasOpen = node.isOpen();
    long start = System.nanoTime();
    node.close();
    slowestNanos.accumulateAndGet(System.nanoTime() - start, Math::max);
    // This throws if Gangway itself failed.
    node.onExit().join();
    if (!wasOpen) {
      unexpected.incrementAndGet();
    }
  }

  private static void pause(Random random, int longestMillis) {
    LockSupport.parkNanos(random.nextLong(longestMillis * 1_000_000L));
  }
}
