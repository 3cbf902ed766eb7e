package dev.gangway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class NodeRuntimeTest {
  @TempDir Path root;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  public static final class Greeter {
    public String greet(String name) {
      return "hello " + name;
    }

    public String greet(String name, int times) {
      return greet(name).repeat(times);
    }

    public Thread leak() {
      return Thread.currentThread();
    }
  }

  private NodeRuntime.Builder builder() {
    return NodeRuntime.builder().root(root).stdout(out).stderr(err);
  }

  @Test
  void runsAProgramWithItsOwnArgumentsEnvironmentAndStreams() throws IOException {
    Files.writeString(
        root.resolve("main.mjs"),
        """
        let input = '';
        for await (const chunk of process.stdin) input += chunk;
        setTimeout(() => console.log(input, process.argv.slice(2), process.env), 1);
        console.error(import.meta.filename === process.argv[1]);
        process.exitCode = 3;
        """);
    try (NodeRuntime node =
        builder()
            .arguments("a b")
            .environment(Map.of("ONLY", "1"))
            .stdin(new ByteArrayInputStream("é".getBytes(UTF_8)))
            .build()) {
      assertEquals(3, node.run(Path.of("main.mjs")));
      assertFalse(node.isOpen());
    }
    assertEquals("é [ 'a b' ] { ONLY: '1' }\n", out.toString(UTF_8));
    assertEquals("true\n", err.toString(UTF_8));
  }

  @Test
  void importsModulesFromTheRoot() throws IOException {
    Files.writeString(root.resolve("answer.mjs"), "export default await Promise.resolve(42)");
    try (NodeRuntime node = builder().build()) {
      assertEquals(42, node.importModule("./answer.mjs").join().get("default").as(int.class));
      assertEquals(
          42, node.eval("import('./answer.mjs').then(m => m.default)").toFuture(int.class).join());
      Throwable missing =
          assertThrows(CompletionException.class, () -> node.importModule("none").join())
              .getCause();
      assertEquals("ERR_MODULE_NOT_FOUND", ((JsException) missing).code());
      assertEquals(
          "MODULE_NOT_FOUND", assertThrows(JsException.class, () -> node.require("none")).code());
    }
  }

  @Test
  void exitDirectoryAndEnvironmentStayInTheirRuntime() throws IOException {
    Files.createDirectory(root.resolve("inner"));
    try (NodeRuntime first = builder().build();
        NodeRuntime second = builder().build()) {
      first.eval(
          "process.chdir('inner'); process.env.MARK = 'x'; require('fs').writeFileSync('made', '')");
      assertTrue(Files.exists(root.resolve("inner/made")));
      assertEquals(root.toRealPath().toString(), second.eval("process.cwd()", String.class));
      assertNull(second.eval("process.env.MARK", String.class));
      assertThrows(
          IllegalArgumentException.class, () -> second.eval("x => x").call(first.eval("({})")));

      JsValue text = first.eval("'kept'");
      var ended =
          assertThrows(
              RuntimeClosedException.class,
              () -> first.eval("try { process.exit(7) } finally { console.log('ran') }"));
      assertEquals(
          "The runtime ended, because a script called process.exit(7)", ended.getMessage());
      assertEquals(7, first.onExit().join());
      assertEquals("kept", text.as(String.class));
      assertEquals(2, second.eval("1 + 1", int.class));
      assertEquals("", out.toString(UTF_8));
    }
  }

  @Test
  void anUncaughtErrorEndsTheRuntimeAndIsTheCauseOfLaterFailures() {
    try (NodeRuntime node = builder().build()) {
      node.eval("setImmediate(() => { throw new Error('stray') })");
      assertEquals(1, node.onExit().join());
      assertEquals(
          "stray",
          assertThrows(RuntimeClosedException.class, () -> node.eval("1")).getCause().getMessage());
      assertTrue(err.toString(UTF_8).contains("Error: stray"), err.toString(UTF_8));
    }
  }

  @Test
  void closeEmitsExitAndFailsPendingFutures() {
    NodeRuntime node = builder().build();
    node.eval("process.on('exit', () => console.log('exit event')); setInterval(() => {}, 1000)");
    CompletableFuture<Void> never = node.eval("new Promise(() => {})").toFuture(Void.class);
    Thread runtimes = node.batch(Thread::currentThread);
    CompletableFuture<Boolean> offTheRuntimesThread =
        never.handle((_, _) -> !Thread.currentThread().equals(runtimes));
    node.close();
    assertTrue(never.isDone());
    assertTrue(offTheRuntimesThread.join());
    assertTrue(node.importModule("fs").isCompletedExceptionally());
    node.close();
    assertEquals("exit event\n", out.toString(UTF_8));
    assertInstanceOf(
        RuntimeClosedException.class,
        assertThrows(CompletionException.class, never::join).getCause());
    assertEquals(
        "The runtime was closed",
        assertThrows(RuntimeClosedException.class, () -> node.eval("1")).getMessage());
  }

  @Test
  void closeStopsARunawayScript() throws InterruptedException {
    NodeRuntime node = builder().build();
    CountDownLatch running = new CountDownLatch(1);
    JsValue spin = node.eval("started => { started(); for (;;) try { for (;;); } catch {} }");
    CompletableFuture<JsValue> call =
        CompletableFuture.supplyAsync(() -> spin.call((Runnable) running::countDown));
    running.await();

    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> node.eval("1"));
    assertTrue(Thread.interrupted());

    node.close();
    assertInstanceOf(
        RuntimeClosedException.class,
        assertThrows(CompletionException.class, call::join).getCause());
  }

  @Test
  void scriptsSeeOnlyTheJavaThatTheyAreGiven() {
    try (NodeRuntime node =
        builder().link("app:greeter", new Greeter()).link("settings", Map.of("port", 80)).build()) {
      assertEquals(
          "undefined undefined undefined",
          node.eval("`${typeof Java} ${typeof Packages} ${typeof Polyglot}`", String.class));
      assertEquals(
          List.of("greet", "leak"),
          node.eval("Object.keys(require('app:greeter'))").asList(String.class));
      assertEquals(
          "hello ahello a",
          node.eval("process._linkedBinding('app:greeter').greet('a', 2)", String.class));
      assertEquals(
          "hello b", node.importModule("app:greeter").join().invoke("greet", "b").as(String.class));
      assertEquals(80, node.eval("require('settings').port", int.class));
      assertEquals(
          "ERR_INVALID_ARG_TYPE",
          assertThrows(JsException.class, () -> node.eval("require('app:greeter').greet(1)"))
              .code());
      assertThrows(
          IllegalArgumentException.class, () -> node.eval("require('app:greeter').leak()"));
      assertEquals(
          "hello worker",
          node.eval(
                  """
                  new Promise((resolve, reject) => new (require('worker_threads').Worker)(
                    "require('worker_threads').parentPort.postMessage(require('app:greeter').greet('worker'))",
                    { eval: true }).on('message', resolve).on('error', reject))
                  """)
              .toFuture(String.class)
              .join());
    }
    try (NodeRuntime node = builder().allowJavaClasses("java.math.BigInteger"::equals).build()) {
      assertEquals(
          7, node.eval("Java.type('java.math.BigInteger').valueOf(127).bitLength()", int.class));
      assertEquals(
          "TypeError",
          assertThrows(JsException.class, () -> node.eval("Java.type('java.lang.System')")).name());
    }
  }

  @Test
  void theAddonFilterSeesRealPaths() throws IOException {
    Path real = Files.writeString(root.resolve("real.node"), "").toRealPath();
    Files.createSymbolicLink(root.resolve("link.node"), real);
    List<Path> asked = new ArrayList<>();
    try (NodeRuntime node = builder().allowAddons(path -> !asked.add(path)).build()) {
      JsException refused =
          assertThrows(
              JsException.class, () -> node.eval("process.dlopen({ exports: {} }, 'link.node')"));
      assertEquals("ERR_DLOPEN_DISABLED", refused.code());
      assertEquals(List.of(real), asked);
    }
  }

  @Test
  void aCallbacksInterruptFlagStaysItsOwn() {
    String wait = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)";
    Runnable interrupt = () -> Thread.currentThread().interrupt();
    try (NodeRuntime node = builder().build()) {
      JsValue waitAfter = node.eval("f => { f(); return " + wait + " }");
      assertEquals("timed-out", waitAfter.call(interrupt).as(String.class));
      JsValue inTimer =
          node.eval("f => new Promise(done => setTimeout(() => { f(); done(" + wait + ") }))");
      assertEquals("timed-out", inTimer.call(interrupt).toFuture(String.class).join());
      assertEquals(
          "timed-out true",
          node.batch(
              () -> {
                interrupt.run();
                return node.eval(wait, String.class) + " " + Thread.currentThread().isInterrupted();
              }));
      assertFalse(node.batch(() -> Thread.currentThread().isInterrupted()));
    }
  }

  @Test
  void theConsoleCanGoToALogger() {
    List<String> records = new CopyOnWriteArrayList<>();
    System.Logger logger =
        (System.Logger)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {System.Logger.class},
                (_, _, arguments) -> {
                  records.add(arguments[0] + " " + arguments[1]);
                  return null;
                });
    try (NodeRuntime node = builder().logger(logger).build()) {
      node.eval(
          """
          console.log('%d {0} é', 1); console.debug('d'); console.warn('w'); console.error('a\\nb');
          process.stdout.write('one '); process.stdout.write('line\\nrest');
          setImmediate(() => { throw new Error('fatal') })
          """);
      assertEquals(1, node.onExit().join());
    }
    assertTrue(records.remove(5).matches("(?s)ERROR .*Error: fatal\\n +at .*"), records.toString());
    assertEquals(
        List.of("INFO 1 {0} é", "DEBUG d", "WARNING w", "ERROR a\nb", "INFO one line", "INFO rest"),
        records);
    assertEquals("", out.toString(UTF_8) + err.toString(UTF_8));
  }

  @Test
  void aBadRootIsRefusedWithTheRemedy() {
    NodeRuntime.Builder builder = builder().root(root.resolve("none"));
    assertTrue(
        assertThrows(IllegalArgumentException.class, builder::build)
            .getMessage()
            .endsWith("Name the folder that holds node_modules."));
  }
}
