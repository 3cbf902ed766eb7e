package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class BoundInterfaceTest {
  private static NodeRuntime node;

  interface Shapes {
    @JsNew
    @JsName("Box")
    Box newBox(int side);

    int sum(int... terms);

    int reduce(List<Integer> values, IntBinaryOperator step);

    String version();

    CompletableFuture<List<Box>> later(boolean fail);

    void visit(Visitor visitor) throws IOException;

    int absent();

    default int twice(int term) {
      return sum(term, term);
    }
  }

  interface Box {
    int getSide();

    void setSide(int side);

    int volume();

    boolean same(Box other);
  }

  interface Visitor {
    void enter(Box box) throws IOException;

    String name();
  }

  interface Emitter {
    void on(String event, Consumer<Long> listener);

    void off(String event, Consumer<Long> listener);

    boolean emit(String event, Object... arguments);
  }

  @BeforeAll
  static void start() {
    node = NodeRuntime.builder().build();
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  private static Shapes shapes() {
    return node.eval(
        """
        ({
          version: '1.2',
          Box: class { constructor(side) { this.side = side } volume() { return this.side ** 3 } same(other) { return this === other } },
          sum: (...terms) => terms.reduce((a, b) => a + b, 0),
          reduce: (values, step) => values.reduce(step),
          later(fail) { if (fail) throw new Error('at once'); return new Promise(r => setTimeout(r, 1, [new this.Box(2)])) },
          visit(visitor) { visitor.enter(new this.Box(visitor.name().length)) },
        })
        """,
        Shapes.class);
  }

  @Test
  void methodsPropertiesAndClasses() {
    Shapes shapes = shapes();
    assertEquals("1.2", shapes.version());
    assertEquals(6, shapes.sum(1, 2, 3));
    assertEquals(8, shapes.twice(4));
    Box box = shapes.newBox(2);
    box.setSide(box.getSide() + 1);
    assertEquals(27, box.volume());
    assertTrue(box.same(box));
    assertNotEquals(box, shapes.newBox(3));
  }

  @Test
  void aMissingMethodNamesThoseThatExist() {
    assertEquals(
        "absent is not a function of an instance of Object, which has Box, sum, reduce, later, visit",
        assertThrows(JsException.class, shapes()::absent).getMessage());
  }

  @Test
  void anAsyncMethodFailsThroughItsFuture() {
    assertEquals(8, shapes().later(false).join().getFirst().volume());
    CompletableFuture<List<Box>> failed = shapes().later(true);
    assertEquals(
        "at once", assertThrows(CompletionException.class, failed::join).getCause().getMessage());
  }

  @Test
  @SuppressWarnings("unchecked")
  void anInterfaceWithOneMethodStandsForAFunction() {
    assertEquals("ab", node.eval("a => a + 'b'", Function.class).apply("a"));
    assertEquals(
        4, node.eval("({ applyAsInt: n => n * n })", IntUnaryOperator.class).applyAsInt(2));
  }

  @Test
  void aFunctionWithMembersIsCalledByCallAndByOverloadsOfOneName() {
    interface Tool {
      String call(String first, String second);

      int limit();
    }
    interface Join {
      String of(String first);

      String of(String first, String second);
    }
    JsValue function = node.eval("Object.assign((...parts) => parts.join('+'), { limit: 3 })");
    assertEquals("a+b", function.as(Tool.class).call("a", "b"));
    assertEquals(3, function.as(Tool.class).limit());
    assertEquals("a", function.as(Join.class).of("a"));
    assertEquals("a+b", function.as(Join.class).of("a", "b"));
  }

  @Test
  void aMisspelledSetterIsRefused() {
    interface Misspelled {
      void setSdie(int side);
    }
    Misspelled box = node.eval("({ side: 1 })", Misspelled.class);
    assertTrue(
        assertThrows(JsException.class, () -> box.setSdie(2))
            .getMessage()
            .startsWith("setSdie is not a function"));
  }

  @Test
  void aCallbackCanTakeAnErrorAsAnException() {
    interface Reader {
      void readFile(String path, BiConsumer<JsException, byte[]> done);
    }
    CompletableFuture<JsException> failure = new CompletableFuture<>();
    node.require("fs", Reader.class).readFile("absent", (error, _) -> failure.complete(error));
    assertEquals("ENOENT", failure.join().code());
  }

  @Test
  void callbacksCanCallBackIn() {
    Shapes shapes = shapes();
    assertEquals(10, shapes.reduce(List.of(1, 2, 3, 4), (a, b) -> shapes.sum(a, b)));
  }

  @Test
  void anObjectIsPassedByItsDeclaredInterface() {
    Visitor visitor =
        new Visitor() {
          @Override
          public void enter(Box box) throws IOException {
            throw new IOException("volume " + box.volume());
          }

          @Override
          public String name() {
            return "abc";
          }
        };
    assertEquals(
        "volume 27", assertThrows(IOException.class, () -> shapes().visit(visitor)).getMessage());
  }

  @Test
  void aListenerCanBeRemovedAgain() {
    Emitter emitter = node.require("node:events").construct().as(Emitter.class);
    List<Long> heard = new ArrayList<>();
    Consumer<Long> listener = heard::add;
    emitter.on("n", listener);
    assertTrue(emitter.emit("n", 1));
    emitter.off("n", listener);
    assertFalse(emitter.emit("n", 2));
    assertEquals(List.of(1L), heard);

    class Named implements Consumer<Long> {
      @Override
      public void accept(Long value) {
        heard.add(value);
      }
    }
    Named named = new Named();
    emitter.on("n", named);
    emitter.off("n", named);
    assertFalse(emitter.emit("n", 3));
  }

  @Test
  void waitingForAPromiseOnTheRuntimesThreadIsRefused() {
    Shapes shapes = shapes();
    String message =
        assertThrows(
                IllegalStateException.class, () -> node.batch(() -> shapes.later(false).join()))
            .getMessage();
    assertTrue(message.startsWith("Cannot wait for a promise"), message);
    assertEquals(
        3, shapes.later(false).thenApply(boxes -> shapes.later(false).join().size() + 2).join());
  }

  @Test
  void anyThreadMayCallVirtualOnesToo() throws Exception {
    IntUnaryOperator add = node.eval("{ let total = 0; n => total += n }", IntUnaryOperator.class);
    try (var virtual = Executors.newVirtualThreadPerTaskExecutor();
        var platform = Executors.newFixedThreadPool(4)) {
      for (int i = 0; i < 100; i++) {
        (i % 2 == 0 ? virtual : platform)
            .execute(() -> IntStream.range(0, 20).forEach(_ -> assertTrue(add.applyAsInt(1) > 0)));
      }
    }
    assertEquals(2000, add.applyAsInt(0));
  }
}
