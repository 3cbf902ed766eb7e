package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
@Tag("slow")
class NodeRuntimePoolTest {
  @TempDir Path root;
  private final AtomicInteger loads = new AtomicInteger();
  private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
  private final Semaphore entered = new Semaphore(0);
  private final CompletableFuture<Void> gate = new CompletableFuture<>();

  interface Work {
    int next();

    void die();

    void spin();

    void now(Runnable callback);

    void inTimer(Runnable callback);

    CompletableFuture<Integer> later();

    default int awaitLater() {
      return later().join();
    }
  }

  @BeforeEach
  void writeModule() throws IOException {
    Files.writeString(
        root.resolve("work.js"),
        """
        const load = String(require('loaded')());
        if (load === process.env.FATAL_LOAD) process.exit(9);
        if (load === process.env.SLOW_LOAD) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
        let n = 0;
        module.exports = {
          next: () => ++n,
          die: () => process.exit(1),
          spin() { for (;;); },
          now: (callback) => callback(),
          inTimer: (callback) => void setTimeout(callback),
          later: async () => 7,
        };
        """);
  }

  @AfterEach
  void release() {
    gate.complete(null);
    threads.close();
  }

  private NodeRuntime.Builder builder() {
    return NodeRuntime.builder().root(root).link("loaded", (IntSupplier) loads::incrementAndGet);
  }

  /** Keeps a runtime's thread until the gate opens. */
  private void block() {
    entered.release();
    gate.join();
  }

  private static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  @Test
  void spreadsCallsAndReplacesARuntimeWithoutWaitingForACall() throws Exception {
    NodeRuntimePool pool = builder().buildPool(2);
    Work work = pool.require("./work.js", Work.class);
    try (pool) {
      assertEquals(2, loads.get());
      assertEquals(2, Stream.generate(work::next).limit(40).filter(n -> n == 1).count());
      assertThrows(RuntimeClosedException.class, work::die);
      until(() -> pool.statistics().idle() == 2);
      assertEquals(3, loads.get());
      assertEquals(new NodeRuntimePool.Statistics(2, 0, 0, 0, 41, 0, 0, 1), pool.statistics());
      assertEquals(1, Stream.generate(work::next).limit(40).filter(n -> n == 1).count());
      assertEquals(7, work.awaitLater());
      assertEquals(
          "b", pool.use(node -> node.require("path").invoke("basename", "a/b").as(String.class)));
    }
    assertThrows(RuntimeClosedException.class, () -> pool.use(NodeRuntime::isOpen));
    assertInstanceOf(RuntimeClosedException.class, work.later().exceptionNow());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noCallWaitsBehindAStuckRuntime(boolean inTimer) throws Exception {
    try (NodeRuntimePool pool = builder().buildPool(2)) {
      Work work = pool.require("./work.js", Work.class);
      Future<?> stuck =
          threads.submit(
              inTimer ? () -> work.inTimer(this::block) : (Runnable) () -> work.now(this::block));
      entered.acquire();
      stuck.cancel(true);
      assertEquals(List.of(1, 2, 3, 4), Stream.generate(work::next).limit(4).toList());
      for (int i = 0; i < 4; i++) {
        assertEquals(2, (int) pool.use(node -> node.eval("1 + 1", int.class)));
      }
      assertEquals(5, pool.require("./work.js", Work.class).next());
      assertEquals(1, pool.statistics().busy());
      gate.complete(null);
    }
  }

  @Test
  void aBoundedQueueRefusesClearly() throws Exception {
    try (NodeRuntimePool pool = builder().maxQueuedCalls(2).buildPool(1)) {
      Work work = pool.require("./work.js", Work.class);
      threads.execute(() -> work.now(this::block));
      entered.acquire();
      List<Future<Integer>> queued =
          List.of(threads.submit(work::next), threads.submit(work::next));
      until(() -> pool.statistics().queued() == 2);
      var refusal = assertThrows(RejectedExecutionException.class, work::next);
      assertTrue(refusal.getMessage().contains("maxQueuedCalls"), refusal.getMessage());
      assertInstanceOf(RejectedExecutionException.class, work.later().exceptionNow());
      assertEquals(new NodeRuntimePool.Statistics(0, 1, 0, 2, 3, 2, 0, 0), pool.statistics());
      gate.complete(null);
      assertEquals(Set.of(1, 2), Set.of(queued.get(0).get(), queued.get(1).get()));
      assertEquals(3, work.next());
    }
  }

  @Test
  void theCallAfterATimeoutWaitsForASuccessorThatLoadsSlowly() throws Exception {
    NodeRuntime.Builder builder = builder().environment(Map.of("SLOW_LOAD", "2"));
    try (NodeRuntimePool pool = builder.callTimeout(Duration.ofSeconds(2)).buildPool(1)) {
      Work work = pool.require("./work.js", Work.class);
      assertEquals(1, work.next());
      assertThrows(CallTimeoutException.class, work::spin);
      assertEquals(1, work.next());
      assertEquals(new NodeRuntimePool.Statistics(1, 0, 0, 0, 3, 0, 1, 1), pool.statistics());
    }
  }

  @Test
  void aQueuedCallOutlivesARuntimeAndASuccessorThatDiesLoading() throws Exception {
    try (NodeRuntimePool pool = builder().environment(Map.of("FATAL_LOAD", "2")).buildPool(1)) {
      Work work = pool.require("./work.js", Work.class);
      Runnable blockThenDie =
          () -> {
            block();
            work.die();
          };
      Future<?> dying = threads.submit(() -> work.now(blockThenDie));
      entered.acquire();
      Future<Integer> queued = threads.submit(work::next);
      until(() -> pool.statistics().queued() == 1);
      gate.complete(null);
      assertInstanceOf(
          RuntimeClosedException.class,
          assertThrows(ExecutionException.class, dying::get).getCause());
      assertEquals(1, queued.get());
      assertEquals(3, loads.get());
    }
  }

  @Test
  void everyCallOfManyThreadsRunsOnceWhileRuntimesEnd() throws Exception {
    AtomicInteger ran = new AtomicInteger();
    try (NodeRuntimePool pool = builder().buildPool(2)) {
      Work work = pool.require("./work.js", Work.class);
      List<Future<?>> callers = new ArrayList<>();
      for (int thread = 0; thread < 8; thread++) {
        int fatalCall = thread % 2 == 0 ? 100 * thread : -1;
        callers.add(
            threads.submit(
                () -> {
                  for (int i = 0; i < 1000; i++) {
                    if (i == fatalCall) {
                      assertThrows(RuntimeClosedException.class, work::die);
                    }
                    work.now(ran::incrementAndGet);
                  }
                }));
      }
      for (Future<?> caller : callers) {
        caller.get();
      }
    }
    assertEquals(8000, ran.get());
  }
}
