package dev.gangway.internal.instance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An instance that does not own the process, as an embedder or a worker has. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NodeInstanceTest {
  private static final Engine ENGINE = Engines.newSharedEngine();

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final InstanceOptions options = new InstanceOptions(new BindingRegistry());

  NodeInstanceTest() {
    options.engine = ENGINE;
    options.stdout = output;
    options.stderr = output;
  }

  @AfterAll
  static void closeEngine() {
    ENGINE.close();
  }

  private static void evaluate(NodeInstance instance, String script) {
    instance.js().evaluate("var require = process.getBuiltinModule;" + script, "test.js");
  }

  private int run(Consumer<NodeInstance> main) {
    return NodeInstance.start(options, main).join();
  }

  private int run(String script) {
    return run(instance -> evaluate(instance, script));
  }

  private String printed() {
    return output.toString(UTF_8);
  }

  @Test
  void keepsItsEnvironmentAndDirectoryToItself(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("inner"));
    Path processDirectory = Files.readSymbolicLink(Path.of("/proc/self/cwd"));
    options.directory = folder.toString();
    options.environment = Map.of("TZ", "Asia/Tokyo");
    run(
        """
        process.env.GANGWAY_TEST_PRIVATE = 'set';
        process.chdir('inner');
        try { process.chdir('missing'); } catch (error) { console.log(error.code); }
        console.log(Object.keys(process.env).join(), new Date(0).getHours(), process.cwd());
        """);
    Path inner = folder.resolve("inner").toRealPath();
    assertEquals("ENOENT\nTZ,GANGWAY_TEST_PRIVATE 9 " + inner + "\n", printed());
    assertNull(new ProcessEnvironment(Map.of()).get("GANGWAY_TEST_PRIVATE"));
    assertEquals(processDirectory, Files.readSymbolicLink(Path.of("/proc/self/cwd")));
  }

  @Test
  void endsOnlyItself() {
    assertEquals(3, run("process.exit(3)"));
    assertEquals(134, run("process.abort()"));
    assertEquals(143, run("process.kill(process.pid)"));
    assertEquals(
        5, run("process.on('SIGINT', () => process.exit(5)); process.kill(process.pid, 'SIGINT')"));
    assertEquals("", printed());
    assertEquals(1, run("process.umask(process.umask())"));
    assertTrue(printed().contains("not supported in an embedded runtime"), printed());
  }

  @Test
  void givesWorkersItsLinkedModulesAndOutput() {
    options.linkedModules.put(
        "origin", instance -> Values.of(instance.options().parent == null ? "main" : "worker"));
    run(
        """
        const script = "console.log(process._linkedBinding('origin'))";
        eval(script);
        new (require('worker_threads').Worker)(script, { eval: true });
        """);
    assertEquals("main\nworker\n", printed());
  }

  @Test
  void capturesAnAsyncContextOnlyWhenThereIsOne() {
    int code =
        run(
            instance -> {
              CallbackScopes scopes = instance.callbacks();
              evaluate(instance, "var storage = new (require('async_hooks').AsyncLocalStorage)()");
              assertNull(scopes.newResource("Test", Values.UNDEFINED));
              evaluate(instance, "storage.enterWith('captured')");
              AsyncResource resource = scopes.newResource("Test", Values.UNDEFINED);
              assertNotNull(resource);
              evaluate(instance, "storage.enterWith('outer')");
              Runnable print = () -> evaluate(instance, "console.log(`${storage.getStore()}`)");
              evaluate(instance, "process.nextTick(console.log, 'tick')");
              scopes.run(resource, print);
              scopes.run(null, print);
              print.run();
            });
    assertEquals(0, code);
    assertEquals("captured\nundefined\nouter\ntick\n", printed());
  }

  @Test
  void stopsAtAnyMomentAndLeavesNoThreadOrDescriptor() throws Exception {
    String[] scripts = {
      "for (;;) try { for (;;); } catch {}",
      "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)",
      "setInterval(() => setImmediate(process.nextTick, () => {}), 1)",
      "(function again() { require('fs').stat('/', again); })()",
      "(async () => { for (;;) await null; })()",
      "new (require('worker_threads').Worker)('for (;;);', { eval: true })",
    };
    // libuv opens a few descriptors once for the whole process.
    run("require('fs').stat('/', () => {})");
    long descriptors = loopDescriptors();
    Random random = new Random(1);
    for (int round = 0; round < 4 * scripts.length; round++) {
      String script = scripts[round % scripts.length];
      CompletableFuture<NodeInstance> started = new CompletableFuture<>();
      CompletableFuture<Boolean> cleanedUp = new CompletableFuture<>();
      CompletableFuture<Integer> exit =
          NodeInstance.start(
              options,
              instance -> {
                instance.onShutdown(() -> cleanedUp.complete(!Thread.interrupted()));
                started.complete(instance);
                evaluate(instance, script);
              });
      NodeInstance instance = started.join();
      Thread.sleep(random.nextInt(200));
      instance.stop(42);
      assertEquals(42, exit.join(), script);
      assertTrue(cleanedUp.getNow(false), script);
      assertFalse(instance.post(() -> {}));
    }
    assertEquals("", printed());
    assertEquals(descriptors, loopDescriptors());
    // A thread that was left behind would hold this up until the test times out.
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("gangway-js")) {
        thread.join();
      }
    }
  }

  /** Counts the kinds that a loop opens, since the JVM opens files whenever it likes. */
  private static long loopDescriptors() throws IOException {
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      return descriptors.filter(path -> !Files.isRegularFile(path)).count();
    }
  }
}
