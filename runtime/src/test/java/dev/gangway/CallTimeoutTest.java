package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
@Tag("slow")
class CallTimeoutTest {
  /** Far more than any call here needs, unless it never ends. */
  private static final Duration LIMIT = Duration.ofSeconds(2);

  @TempDir Path root;

  interface Work {
    void run(Object argument);

    CompletableFuture<String> start(Object argument);
  }

  private NodeRuntime open() {
    return NodeRuntime.builder().root(root).callTimeout(LIMIT).build();
  }

  private Work load(NodeRuntime node, String body) throws IOException {
    Files.writeString(
        root.resolve("work.js"),
        "exports.run = exports.start = function work(argument) {\n" + body + "\n}");
    return node.require("./work.js", Work.class);
  }

  private static CallTimeoutException timeoutOf(CompletableFuture<?> future) {
    return assertInstanceOf(
        CallTimeoutException.class,
        assertThrows(CompletionException.class, future::join).getCause());
  }

  private static void assertStoppedAtLineTwo(NodeRuntime node, CallTimeoutException timeout) {
    assertTrue(timeout.stack().contains("work.js:2:"), timeout + "\n" + timeout.stack());
    assertEquals("<js>", timeout.getStackTrace()[0].getClassName());
    assertEquals(1, node.onExit().join());
    var closed = assertThrows(RuntimeClosedException.class, () -> node.eval("1"));
    assertEquals("The runtime ended, because a call passed its time limit", closed.getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) try { for (;;); } catch { argument() } finally { argument() }",
        "/^(a+)+\\1b$/.test('a'.repeat(100))",
        "queueMicrotask(function again() { Promise.resolve().then(again); for (;;); })",
        "for (;;) try { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0) } catch { argument() }",
        "try { require('crypto').pbkdf2Sync('a', 'b', 2 ** 30, 64, 'sha512') } catch { argument() }",
        "Error.stackTraceLimit = 0; Error.prepareStackTrace = argument; for (;;);"
      })
  void aRunningScriptIsStoppedWhereItIs(String body) throws IOException {
    AtomicInteger heldOn = new AtomicInteger();
    try (NodeRuntime node = open()) {
      Work work = load(node, body);
      var timeout =
          assertThrows(
              CallTimeoutException.class, () -> work.run((IntSupplier) heldOn::incrementAndGet));
      assertEquals(
          "The call passed its time limit of 2000 ms. The script was stopped, which ended its"
              + " runtime.",
          timeout.getMessage());
      assertStoppedAtLineTwo(node, timeout);
    }
    assertEquals(0, heldOn.get());
  }

  @Test
  void aCallbackCannotSwallowTheStop() throws IOException {
    Runnable stubborn =
        () -> {
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException expected) {
            // It returns as if nothing had happened.
          }
        };
    try (NodeRuntime node = open()) {
      Work work = load(node, "for (;;) argument();");
      assertStoppedAtLineTwo(
          node, assertThrows(CallTimeoutException.class, () -> work.run(stubborn)));
    }
  }

  @Test
  void aFutureCoversTheScriptThatRunsLater() throws IOException {
    try (NodeRuntime node = open()) {
      Work work =
          load(node, "return new Promise((done) => setTimeout(done)).then(() => { for (;;); })");
      CallTimeoutException timeout = timeoutOf(work.start(1));
      assertStoppedAtLineTwo(node, timeout);
    }
  }

  @Test
  void aTimerThatKeepsACallWaitingIsStopped() throws Exception {
    CountDownLatch spinning = new CountDownLatch(1);
    try (NodeRuntime node = open()) {
      Work work = load(node, "setTimeout(() => { argument(); for (;;); })");
      work.run((Runnable) spinning::countDown);
      spinning.await();
      assertStoppedAtLineTwo(node, timeoutOf(work.start(1)));
    }
  }

  @Test
  void aLatePromiseEndsNothing() throws IOException {
    try (NodeRuntime node = open()) {
      Work work = load(node, "return new Promise((_, reject) => { globalThis.reject = reject })");
      CompletableFuture<CompletableFuture<String>> given = new CompletableFuture<>();
      node.eval("f => f(new Promise((resolve) => { globalThis.resolve = resolve }))", Taker.class)
          .call(given::complete);
      CallTimeoutException timeout = timeoutOf(work.start(1));
      assertTrue(timeout.getMessage().contains("had not settled"), timeout.getMessage());
      node.eval("reject(new Error('too late')); resolve('no call returned this one')");
      assertEquals("no call returned this one", given.join().join());
      assertEquals(2, node.eval("1 + 1", int.class));
    }
  }

  interface Taker {
    void call(Consumer<CompletableFuture<String>> callback);
  }

  @Test
  void nativeCodeIsLeftBehind() throws Exception {
    Path pipe = root.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    NodeRuntime node = NodeRuntime.builder().root(root).callTimeout(LIMIT).build();
    node.require("fs");
    Work work = load(node, "require('fs').openSync(argument); for (;;);");
    var timeout = assertThrows(CallTimeoutException.class, () -> work.run(pipe));
    assertTrue(timeout.getMessage().contains("cannot be stopped"), timeout.getMessage());
    assertFalse(node.isOpen());
    node.close();
    assertFalse(node.onExit().isDone());
    Files.newOutputStream(pipe).close();
    assertEquals(1, node.onExit().join());
  }

  @Test
  void limitsAreChecked() {
    NodeRuntime.Builder builder = NodeRuntime.builder();
    assertThrows(IllegalArgumentException.class, () -> builder.callTimeout(Duration.ZERO));
    assertThrows(IllegalArgumentException.class, () -> builder.maxQueuedCalls(-1));
    try (NodeRuntime node = builder.callTimeout(Duration.ofSeconds(Long.MAX_VALUE)).build()) {
      assertEquals(1, node.eval("Promise.resolve(1)").toFuture(int.class).join());
    }
  }
}
