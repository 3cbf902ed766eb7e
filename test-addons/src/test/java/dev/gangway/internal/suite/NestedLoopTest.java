package dev.gangway.internal.suite;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.gangway.NodeRuntime;
import dev.gangway.RuntimeClosedException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** An addon that runs the loop itself, where Node cannot be the judge. */
@Timeout(value = 5, unit = MINUTES)
class NestedLoopTest {
  /** Answers from another thread. */
  public static final class Service {
    private final CompletableFuture<String> answer = new CompletableFuture<>();

    public CompletableFuture<String> ask() {
      return answer;
    }

    public void reply() {
      var unused = answer.completeAsync(() -> "answer");
    }
  }

  private final NodeRuntime node =
      NodeRuntime.builder()
          .root(ScriptSuite.ROOT.resolve("test-addons"))
          .environment(
              Map.of(
                  "TEST_ADDONS",
                  ScriptSuite.ROOT.resolve("target/cmake/test-addons").toString(),
                  "PATH",
                  "/usr/bin:/bin"))
          .link("service", new Service())
          .build();

  @BeforeEach
  void loadAddons() {
    node.eval("globalThis.waits = require('./fixtures/waits.cjs')");
  }

  @AfterEach
  void close() {
    node.close();
  }

  @Test
  void aCallFromJavaWaitsForEverySourceOfEvents() {
    assertEquals("all finished", node.eval("waits.waitForEach()", String.class));
  }

  @Test
  void aCallFromJavaWaitsForAnOlderThreadSafeFunction() {
    node.eval("globalThis.channel = waits.threadsafe.create(() => onItem(), () => {}, 0, 1)");
    String wait =
        "waits.wait((done) => { globalThis.onItem = done; waits.threadsafe.push(channel, 0); })";
    assertEquals(true, node.eval(wait, Boolean.class));
  }

  @Test
  void aCompletionWaitsForAFutureFromJava() throws Exception {
    String script =
        """
        const service = process._linkedBinding('service');
        const ask = (done) => { service.ask().then(done); service.reply(); };
        new Promise((resolve) => waits.sources.completion(() => resolve(waits.wait(ask))));
        """;
    assertEquals(true, node.eval(script).toFuture(Boolean.class).get());
  }

  @Test
  void exitInANestedTurnUnwindsTheCaller() throws Exception {
    String script =
        """
        waits.sources['thread-safe call'](() => process.exit(7));
        for (;;) waits.addon.run(waits.RUN_NOWAIT);
        """;
    assertThrows(RuntimeClosedException.class, () -> node.eval(script));
    assertEquals(7, node.onExit().get());
  }

  @Test
  void aWorkerEndsInANestedTurn() throws Exception {
    String script =
        """
        const { once } = require('node:events');
        const { Worker } = require('node:worker_threads');
        const start = (body) => new Worker(`
          const { addon, sources, RUN_NOWAIT } = require(${JSON.stringify(require.resolve('./fixtures/waits.cjs'))});
          sources.timer(() => { ${body} });
          for (;;) addon.run(RUN_NOWAIT);`, { eval: true });
        const exiting = once(start('process.exit(7)'), 'exit');
        const busy = start('require("node:worker_threads").parentPort.postMessage(0); for (;;);');
        Promise.all([exiting, once(busy, 'message').then(() => busy.terminate())]).then(String);
        """;
    assertEquals("7,1", node.eval(script).toFuture(String.class).get());
  }
}
