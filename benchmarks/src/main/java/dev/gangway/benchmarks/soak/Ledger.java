package dev.gangway.benchmarks.soak;

import dev.gangway.NodeRuntime;

/** What soak.c has counted in this process, over all its runtimes. */
record Ledger(int producers, long issued, long never, long repeated, long accepted, long consumed) {
  private static final int WAIT_SECONDS = 60;

  static Ledger read(Soak soak, NodeRuntime node) {
    return soak.addon(node, "soak").invoke("audit").as(Ledger.class);
  }

  /** Checks, once every other runtime has closed, that nothing was dropped or done twice. */
  static Ledger audit(Soak soak) throws InterruptedException {
    Ledger ledger;
    try (NodeRuntime node = soak.open()) {
      long start = System.nanoTime();
      ledger = read(soak, node);
      while (ledger.producers > 0 && Soak.secondsSince(start) < WAIT_SECONDS) {
        Thread.sleep(20);
        ledger = read(soak, node);
      }
    }
    soak.check(
        ledger.issued > 0 && ledger.never == 0 && ledger.repeated == 0,
        "%,d finalizers, completions and hooks: %,d never ran, %,d ran more than once",
        ledger.issued,
        ledger.never,
        ledger.repeated);
    if (ledger.accepted + ledger.consumed + ledger.producers > 0) {
      soak.check(
          ledger.producers == 0 && ledger.accepted == ledger.consumed,
          "%,d thread-safe calls accepted, %,d handed back, %d producers left",
          ledger.accepted,
          ledger.consumed,
          ledger.producers);
    }
    return ledger;
  }
}
