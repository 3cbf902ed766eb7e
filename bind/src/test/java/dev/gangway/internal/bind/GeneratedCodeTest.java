package dev.gangway.internal.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.gangway.NodeRuntime;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Binds the small packages among the resources. One binder serves all, since it starts slowly. */
class GeneratedCodeTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Binder BINDER = new Binder();
  private static final Map<String, Report> REPORTS = new HashMap<>();

  @TempDir static Path root;

  @BeforeAll
  static void bindPackages() throws Exception {
    Path packages = RESOURCES.resolve("packages");
    try (Stream<Path> files = Files.walk(packages)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        install(packages.relativize(file).toString(), Files.readString(file));
      }
    }
    for (String name : List.of("shop", "hostile", "esm-only", "ambient")) {
      REPORTS.put(name, BINDER.bind(root, name, name.replace("-", ""), root.resolve("src")));
    }
  }

  @AfterAll
  static void closeBinder() {
    BINDER.close();
  }

  private static void install(String path, String content) throws IOException {
    Path file = root.resolve("node_modules").resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
  }

  private static String source(String path) throws IOException {
    return Files.readString(root.resolve("src").resolve(path));
  }

  @TestFactory
  Stream<DynamicTest> compilesWithoutWarningsAndWorks() throws Exception {
    List<Path> sources = new ArrayList<>(List.of(RESOURCES.resolve("Uses.java")));
    REPORTS.values().forEach(report -> sources.addAll(report.files()));
    Path classes = root.resolve("classes");
    compile(sources, classes);
    URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    NodeRuntime node = NodeRuntime.builder().root(root).build();
    return Stream.of(loader.loadClass("Uses").getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class)
        .map(method -> dynamicTest(method.getName(), () -> method.invoke(null, node)))
        .onClose(node::close);
  }

  private static void compile(List<Path> sources, Path classes) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options =
        List.of(
            "-Xlint:all,-path",
            "-Xdoclint:all,-missing",
            "-proc:none",
            "-encoding",
            "US-ASCII",
            "-d",
            classes.toString());
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      assertTrue(
          javac.getTask(messages, files, null, options, null, units).call(), messages::toString);
    }
    assertEquals("", messages.toString());
  }

  @Test
  void reportsWhatFellBack() {
    assertEquals(
        List.of(
            "Box.get UNTYPED",
            "Listener.call UNTYPED",
            "ShopModule.connect NO_JAVA_FORM",
            "ShopModule.json NO_JAVA_FORM",
            "Store.hook UNTYPED"),
        REPORTS.get("shop").fallbacks().stream()
            .map(one -> one.member() + " " + one.reason())
            .toList());
    assertTrue(
        REPORTS.get("hostile").fallbacks().stream()
            .allMatch(one -> one.toString().matches("[ -~]+")));
  }

  @Test
  void keepsCommentsAndLeavesOutPrivateMembers() throws IOException {
    String module = source("shop/ShopModule.java");
    assertTrue(module.contains("* Shows what arrived, as <b>JSON</b>."), module);
    assertTrue(module.contains("* @param options The {@code Options}."), module);
    assertTrue(source("shop/Options.java").contains("* How many, at most."));
    assertFalse(source("shop/Store.java").contains("secret"));
  }

  @Test
  void letsNoMarkupThrough() throws IOException {
    String module = source("hostile/HostileModule.java");
    assertTrue(module.contains("$L $T &lt;script&gt;"), module);
    for (String markup : List.of("<script", "href", "@inheritDoc", "@serial", "@Override", "\\u")) {
      assertFalse(module.contains(markup), markup);
    }
  }

  @Test
  void namesFilesThatAnySystemCanHold() {
    List<String> names = new ArrayList<>();
    for (Path file : REPORTS.get("hostile").files()) {
      assertEquals(root.resolve("src/hostile"), file.normalize().getParent());
      names.add(file.getFileName().toString().toLowerCase(Locale.ROOT));
    }
    assertEquals(names.stream().distinct().toList(), names);
    assertTrue(
        names.containsAll(List.of("url.java", "url2.java", "hostilecon.java")), names::toString);
  }

  @Test
  void boundsOverloads() throws IOException {
    long count =
        source("hostile/Clashes.java").lines().filter(line -> line.contains("void wide(")).count();
    assertTrue(count >= 3 && count <= 32, count + " overloads");
  }

  @Test
  void writesTheSameTextEachTime(@TempDir Path out) throws Exception {
    for (Path file : BINDER.bind(root, "shop", "shop", out).files()) {
      assertEquals(source("shop/" + file.getFileName()), Files.readString(file));
    }
  }

  @Test
  void findsSeparateDeclarations(@TempDir Path out) throws Exception {
    install("@scope/plain/index.js", "");
    BindException refusal =
        assertThrows(BindException.class, () -> BINDER.bind(root, "@scope/plain", "plain", out));
    assertTrue(refusal.getMessage().contains("npm install --save-dev @types/scope__plain"));
    install("@types/scope__plain/index.d.ts", "export const version: string;");
    assertEquals(
        "plain.ScopePlainModule", BINDER.bind(root, "@scope/plain", "plain", out).entryType());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          absent     | a      |                          | absent is not installed
          ../shop    | a      |                          | is not a package's name
          shop@1.0.0 | a      |                          | with no version
          shop       | a.new  |                          | cannot name a Java package
          shop       | ../a   |                          | cannot name a Java package
          shop       | java.a |                          | cannot name a Java package
          broken     | a      | export function (        | broken/index.d.ts:1:
          only-types | a      | export type A = string   | no function, class or object
          global     | a      | declare const a: string; | declares no module global
          """)
  void refusesAndWritesNothing(String name, String javaPackage, String declarations, String message)
      throws IOException {
    if (declarations != null) {
      install(name + "/index.d.ts", declarations);
    }
    Path out = root.resolve("refused");
    BindException refusal =
        assertThrows(BindException.class, () -> BINDER.bind(root, name, javaPackage, out));
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    assertFalse(Files.exists(out));
  }
}
