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
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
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

  private static final List<Report> REPORTS = new ArrayList<>();
  private static final List<String> UNDECLARED = new ArrayList<>();

  @TempDir static Path work;
  private static NodeRuntime node;

  @BeforeAll
  static void bindAll() {
    node = NodeRuntime.builder().root(PACKAGES).build();
    JsValue names = node.eval("Object.keys(require('./package.json').dependencies)");
    try (Binder binder = new Binder()) {
      names.asList(String.class).stream()
          .filter(name -> !name.startsWith("@types/"))
          .forEach(name -> bind(binder, name));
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
    assertEquals(List.of("bufferutil", "msgpackr-extract", "utf-8-validate"), UNDECLARED);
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
    Method[] jobs = new URLClassLoader(path).loadClass("RealWork").getMethods();
    return Stream.of(jobs)
        .filter(job -> List.of(job.getParameterTypes()).equals(List.of(NodeRuntime.class)))
        .map(job -> dynamicTest(job.getName(), () -> job.invoke(null, node)));
  }
}
