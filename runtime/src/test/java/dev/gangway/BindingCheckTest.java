package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.Socket;
import java.util.List;
import java.util.ResourceBundle;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class BindingCheckTest {
  private static final List<String> WARNINGS = new CopyOnWriteArrayList<>();
  private static NodeRuntime node;

  interface Useless {
    CompletableFuture<List<Socket>> sockets();

    void open(File file);
  }

  interface Partial {
    int fine();

    Thread thread(boolean exists);

    void open(File file);
  }

  interface Outer {
    Useless inner();
  }

  record Wrapped(Thread thread) {}

  record Info(String name, File file) {}

  static final class Warnings implements System.Logger {
    @Override
    public String getName() {
      return "warnings";
    }

    @Override
    public boolean isLoggable(Level level) {
      return true;
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {
      WARNINGS.add(level + " " + message);
    }

    @Override
    public void log(Level level, ResourceBundle bundle, String format, Object... parameters) {
      WARNINGS.add(level + " " + format);
    }
  }

  @BeforeAll
  static void start() {
    node = NodeRuntime.builder().logger(new Warnings()).build();
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  private static List<String> warningsOf(Class<?> type) {
    return WARNINGS.stream().filter(text -> text.contains(type.getName() + " ")).toList();
  }

  @Test
  void aTypeThatCannotWorkIsRefusedBeforeAnyScriptRuns() {
    String code = "globalThis.ran = {}";
    String message =
        assertThrows(IllegalArgumentException.class, () -> node.eval(code, Useless.class))
            .getMessage();
    for (String part :
        List.of(
            "Parameter 1 of Useless.open: java.io.File",
            "The result of Useless.sockets: java.net.Socket",
            "Builder.converter()")) {
      assertTrue(message.contains(part), message);
    }
    assertThrows(IllegalArgumentException.class, () -> node.importModule("missing", Useless.class));
    SharedRuntime.assertFails(
        ClassCastException.class,
        "java.lang.Thread cannot be made",
        () -> node.eval(code, Thread.class));
    SharedRuntime.assertFails(
        ClassCastException.class,
        "Wrapped.thread: java.lang.Thread",
        () -> node.require("missing", Wrapped.class));
    assertTrue(node.eval("globalThis.ran").isNullish());
  }

  @Test
  void anUnusableMethodGetsOneWarningAndFailsInItsWords() {
    String code =
        "var opened = 0; ({ fine: () => 1, thread: exists => exists ? {} : null, open() { opened++ } })";
    node.eval(code, Partial.class);
    Partial partial = node.eval(code, Partial.class);
    assertEquals(1, partial.fine());
    assertEquals(
        List.of(
            String.join(
                "\n",
                "WARNING Parts of " + Partial.class.getName() + " cannot work.",
                assertThrows(IllegalArgumentException.class, () -> partial.open(new File("a")))
                    .getMessage(),
                assertThrows(ClassCastException.class, () -> partial.thread(true)).getMessage())),
        warningsOf(Partial.class));
    assertEquals(0, node.eval("opened", int.class));
    partial.open(null);
    assertNull(partial.thread(false));
    assertEquals(1, node.eval("opened", int.class));
  }

  @Test
  void whatAProgramMayNeverUseIsOnlyWarnedOf() {
    assertEquals(new Info("a", null), node.eval("({ name: 'a' })", Info.class));
    assertTrue(warningsOf(Info.class).getFirst().contains("Info.file: java.io.File"));
    assertInstanceOf(Useless.class, node.eval("({ inner: {} })", Outer.class).inner());
    assertEquals(1, warningsOf(Useless.class).size());
  }

  @Test
  void scriptsThatReachJavaClassesCanGiveAnyObject() {
    try (NodeRuntime open =
        NodeRuntime.builder().allowJavaClasses("java.io.File"::equals).build()) {
      assertEquals(new File("a"), open.eval("new (Java.type('java.io.File'))('a')", File.class));
    }
  }
}
