package dev.gangway.internal.conformance.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import dev.gangway.internal.bind.BindException;
import dev.gangway.internal.bind.Binder;
import dev.gangway.internal.bind.Report;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Binds every published package here, compiles all the Java at once, and works through some. */
class BoundPackagesTest {
  private static final Path MODULE = Path.of(System.getProperty("gangway.root"), "conformance");
  private static final Path PACKAGES = MODULE.resolve("packages");

  private static final int BINDERS = 2;

  private static final Queue<Report> REPORTS = new ConcurrentLinkedQueue<>();
  private static final Set<String> UNDECLARED = ConcurrentHashMap.newKeySet();

  @TempDir static Path work;
  private static NodeRuntime node;

  @BeforeAll
  static void bindAll() {
    node = NodeRuntime.builder().root(PACKAGES).build();
    JsValue names = node.eval("Object.keys(require('./package.json').dependencies)");
    Queue<String> waiting = new ConcurrentLinkedQueue<>(names.asList(String.class));
    waiting.removeIf(name -> name.startsWith("@types/"));
    IntStream.range(0, BINDERS).parallel().forEach(_ -> bindEach(waiting));
  }

  private static void bindEach(Queue<String> waiting) {
    try (Binder binder = new Binder()) {
      for (String name = waiting.poll(); name != null; name = waiting.poll()) {
        bind(binder, name);
      }
    }
  }

  private static void bind(Binder binder, String name) {
    try {
      Report report = binder.bind(PACKAGES, name, "npm." + name.replaceAll("\\W", ""), work);
      // docs/bind.md has these figures.
      System.out.println(report.summary());
      REPORTS.add(report);
    } catch (BindException e) {
      assertTrue(e.getMessage().contains("has no TypeScript declarations"), e.getMessage());
      UNDECLARED.add(name);
    }
  }

  @AfterAll
  static void closeRuntime() {
    node.close();
  }

  @Test
  void refusesOnlyThoseWithoutDeclarations() {
    assertEquals(Set.of("bufferutil", "msgpackr-extract", "utf-8-validate"), UNDECLARED);
  }

  @Test
  void typesMostMembers() {
    int members = REPORTS.stream().mapToInt(Report::members).sum();
    int fallbacks = REPORTS.stream().mapToInt(report -> report.fallbacks().size()).sum();
    assertTrue(fallbacks < members * 0.15, fallbacks + " of " + members + " fell back");
  }

  @TestFactory
  Stream<DynamicTest> compilesWithoutWarningsAndWorks() throws Exception {
    Path classes = work.resolve("classes");
    List<String> words = new ArrayList<>(List.of("-Xlint:all,-path", "-Werror", "-proc:none"));
    words.addAll(List.of("-d", classes.toString()));
    words.add(MODULE.resolve("src/test/resources/bind/RealWork.java").toString());
    REPORTS.forEach(report -> report.files().forEach(file -> words.add(file.toString())));
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac").orElseThrow().run(log, log, words.toArray(String[]::new));
    assertEquals(0, status, messages::toString);

    URL[] path = {classes.toUri().toURL()};
    ClassLoader loader = new URLClassLoader(path);
    assertRuntimeAcceptsEveryModule(loader);
    return Stream.of(loader.loadClass("RealWork").getMethods())
        .filter(job -> List.of(job.getParameterTypes()).equals(List.of(NodeRuntime.class)))
        .map(job -> dynamicTest(job.getName(), () -> job.invoke(null, node)));
  }

  /** When it binds an interface, the runtime warns of each type that cannot cross. */
  private static void assertRuntimeAcceptsEveryModule(ClassLoader loader) throws Exception {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Logger logger = Logger.getLogger("dev.gangway");
    logger.setFilter(entry -> warnings.add(entry.getMessage()));
    try {
      for (Report report : REPORTS) {
        node.eval("({})", loader.loadClass(report.entryType()));
      }
    } finally {
      logger.setFilter(null);
    }
    assertEquals(List.of(), warnings);
  }
}
