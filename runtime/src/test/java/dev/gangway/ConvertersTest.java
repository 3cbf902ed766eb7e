package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class ConvertersTest {
  private static NodeRuntime node;

  sealed interface Shape permits Dot, Line {}

  record Dot() implements Shape {}

  record Line() implements Shape {}

  record Money(BigDecimal amount) {}

  record Link(URI target, Map<Duration, URI> delays) {}

  interface Paths {
    URI normalize(URI path);
  }

  public static final class Api {
    public String take(URI value) {
      return "uri";
    }

    public String take(Object value) {
      return "object";
    }

    public URI home() {
      return URI.create("app:home");
    }
  }

  private static NodeRuntime.Builder builder() {
    return NodeRuntime.builder()
        .link("api", new Api())
        .converter(URI.class, String.class, _ -> "replaced", _ -> null)
        .converter(URI.class, String.class, URI::toString, URI::create)
        .converter(Duration.class, long.class, Duration::toMillis, Duration::ofMillis)
        .converter(Line.class, String.class, _ -> "line", _ -> new Line())
        .converter(Shape.class, String.class, _ -> "shape", _ -> new Line())
        .converter(Money.class, BigDecimal.class, Money::amount, Money::new)
        .converter(BigDecimal.class, Double.class, BigDecimal::doubleValue, BigDecimal::valueOf)
        .converter(Short.class, Short.class, n -> (short) (n + 1), n -> (short) (n - 1));
  }

  @BeforeAll
  static void start() {
    node = builder().build();
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  private static String json(Object value) {
    return node.eval("JSON.stringify").call(new Object[] {value}).as(String.class);
  }

  @Test
  void aConverterWinsOverTheDefaultsWhereverItsTypeOccurs() {
    Link link = new Link(URI.create("a:b"), Map.of(Duration.ofSeconds(1), URI.create("c:d")));
    assertEquals("{\"target\":\"a:b\",\"delays\":{\"1000\":\"c:d\"}}", json(link));
    assertEquals(link, node.eval("(" + json(link) + ")", Link.class));
    assertNull(node.eval("null", URI.class));
    assertEquals("1.5", json(new Money(new BigDecimal("1.5"))));
    assertEquals(new Money(new BigDecimal("1.5")), node.eval("1.5", Money.class));
    assertEquals("[2]", json(new short[] {1}));
    assertArrayEquals(new short[] {1}, node.eval("[2]", short[].class));
    assertEquals((short) 1, node.eval("2").as(short.class));
  }

  @Test
  void theNearestSupertypeApplies() {
    assertEquals("[\"shape\",\"line\"]", json(List.of(new Dot(), new Line())));
    assertEquals(new Line(), node.eval("''", Shape.class));
    SharedRuntime.assertFails(
        ClassCastException.class,
        "where a " + Dot.class.getName(),
        () -> node.eval("''", Dot.class));
  }

  @Test
  void aFailureIsTheCauseAndGivesTheNextOverloadItsTurn() {
    assertInstanceOf(
        IllegalArgumentException.class,
        assertThrows(ClassCastException.class, () -> node.eval("'a b'", URI.class)).getCause());
    assertInstanceOf(
        ArithmeticException.class,
        assertThrows(IllegalArgumentException.class, () -> json(Duration.ofSeconds(Long.MAX_VALUE)))
            .getCause());
    assertEquals(
        "uri,object,object",
        node.eval("['a:b', 'a b', 1].map(v => require('api').take(v)).join()", String.class));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            NodeRuntime.builder()
                .converter(Object.class, String.class, String::valueOf, text -> text));
  }

  @Test
  void workersAndPoolsFollowTheSameRules() {
    String worker =
        "const w = require('worker_threads'); w.parentPort.postMessage(require('api').home())";
    assertEquals(
        List.of("app:home"),
        node.eval(
                "code => require('events').once(new (require('worker_threads').Worker)(code, { eval: true }), 'message')")
            .call(worker)
            .toFuture(Object.class)
            .join());
    try (NodeRuntimePool pool = builder().buildPool(2)) {
      Paths paths = pool.require("path", Paths.class);
      for (int i = 0; i < 2; i++) {
        assertEquals(URI.create("/b"), paths.normalize(URI.create("/a/../b")));
      }
    }
  }
}
