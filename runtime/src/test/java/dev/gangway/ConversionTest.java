package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class ConversionTest {
  private static NodeRuntime node;
  private static JsValue show;
  private static JsValue identity;

  enum Fit {
    COVER,
    @JsName("scale-down")
    SCALE_DOWN
  }

  record Size(int width, Integer height, Fit fit, @JsName("max-age") Optional<Long> maxAge) {}

  record Page<T>(List<T> items, Map<String, Instant> times) {}

  interface Pages {
    Page<Size> first();
  }

  @BeforeAll
  static void start() {
    node = NodeRuntime.builder().build();
    show = node.eval("value => require('util').inspect(value, { breakLength: Infinity })");
    identity = node.eval("value => value");
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  private static String shown(Object value) {
    return show.call(new Object[] {value}).as(String.class);
  }

  @Test
  void javaValuesArriveAsTheirCounterparts() {
    assertEquals("null", shown(null));
    assertEquals("undefined", shown(Optional.empty()));
    assertEquals("[ 1, 2.5, true, 'c', 'é' ]", shown(List.of(1, 2.5f, true, 'c', "é")));
    assertEquals(
        "[ 9007199254740991, 9007199254740992n ]", shown(new long[] {(1L << 53) - 1, 1L << 53}));
    assertEquals("-5n", shown(BigInteger.valueOf(-5)));
    assertEquals("1970-01-01T00:00:01.500Z", shown(Instant.ofEpochMilli(1500)));
    assertEquals("<Buffer 01 ff>", shown(new byte[] {1, -1}));
    assertEquals(
        "{ width: 3, fit: 'scale-down' }",
        shown(new Size(3, null, Fit.SCALE_DOWN, Optional.empty())));
  }

  @Test
  void aPathMeansTheSameFileOnBothSides() {
    assertEquals(
        Path.of("a").toAbsolutePath().toString(), identity.call(Path.of("a")).as(String.class));
  }

  @Test
  void numberedKeysSurviveTheRoundTrip() {
    record Names(Map<Integer, List<String>> byId) {}
    Names names = new Names(Map.of(-1, List.of("a"), 7, List.of("b", "c")));
    assertEquals(names, identity.call(names).as(Names.class));
    assertMismatch("the string 'x'", "({ byId: { x: [] } })", Names.class);
  }

  @Test
  void aMapKeyStaysData() {
    JsValue object = identity.call(Map.of("__proto__", Map.of("polluted", true)));
    assertTrue(object.get("polluted").isNullish());
    assertEquals(Map.of("__proto__", Map.of("polluted", true)), object.as(Object.class));
  }

  @Test
  void scriptValuesConvertToTheDeclaredType() {
    assertEquals(1L << 60, node.eval("1n << 60n", long.class));
    assertEquals(BigInteger.TEN.pow(30), node.eval("10n ** 30n", BigInteger.class));
    assertNull(node.eval("undefined", String.class));
    assertArrayEquals(new int[] {1, 2}, node.eval("new Int32Array([1, 2])", int[].class));
    assertEquals(List.of("a", "b"), node.eval("new Set('ab')").asList(String.class));
    assertEquals(
        List.of(1, 1.5, -0.0, Map.of("at", Instant.EPOCH)),
        node.eval("[1, 1.5, -0, { at: new Date(0) }]", Object.class));
    Pages pages =
        node.eval(
            "({ first: { items: [{ width: 1, fit: 'cover', 'max-age': 7 }], times: new Map([['t', new Date(9)]]) } })",
            Pages.class);
    assertEquals(
        new Page<>(
            List.of(new Size(1, null, Fit.COVER, Optional.of(7L))),
            Map.of("t", Instant.ofEpochMilli(9))),
        pages.first());
  }

  @Test
  void aValueThatDoesNotFitIsRefusedByName() {
    assertMismatch("Cannot convert the number 1.5 to int", "1.5", int.class);
    assertMismatch("Cannot convert the number 2147483648 to int", "2 ** 31", int.class);
    assertMismatch("Cannot convert the string '1' to double", "'1'", double.class);
    assertMismatch("Cannot convert undefined to boolean", "undefined", boolean.class);
    assertMismatch(
        "Size.fit: Cannot convert the string 'x' to Fit", "({ width: 1, fit: 'x' })", Size.class);
    assertMismatch("Declare a CompletableFuture", "Promise.resolve('a')", String.class);
    assertMismatch("cyclic", "{ const a = []; a.push(a); a }", Object.class);
    String message =
        assertThrows(IllegalArgumentException.class, () -> shown(new Random(1))).getMessage();
    assertTrue(message.startsWith("Cannot pass a java.util.Random"), message);
  }

  private static void assertMismatch(String expected, String code, Class<?> type) {
    String message =
        assertThrows(ClassCastException.class, () -> node.eval(code, type)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void scalarsSurviveTheRoundTrip() {
    Random random = new Random(20261220);
    node.batch(
        () -> {
          for (int i = 0; i < 500; i++) {
            long whole = random.nextLong() >> random.nextInt(64);
            double fraction = Double.longBitsToDouble(random.nextLong());
            BigInteger big = new BigInteger(random.nextInt(300), random).negate();
            int[] units =
                random.ints(random.nextInt(20), 0, 1 << (1 + random.nextInt(16))).toArray();
            String text = new String(units, 0, units.length);
            assertEquals(whole, identity.call(whole).as(long.class));
            assertEquals(fraction, identity.call(fraction).as(double.class));
            assertEquals(big, identity.call(big).as(BigInteger.class));
            assertEquals(text, identity.call(text).as(String.class));
          }
          return null;
        });
  }

  @Test
  void nativeMemoryIsSharedAndHeapMemoryCopied() {
    JsValue fill = node.eval("buffer => buffer.fill(7)");
    ByteBuffer direct = ByteBuffer.allocateDirect(4).position(1).limit(3);
    ByteBuffer back = fill.call(direct).as(ByteBuffer.class);
    back.put(1, (byte) 9);
    assertEquals(ByteBuffer.wrap(new byte[] {0, 7, 9, 0}), direct.clear());

    try (Arena arena = Arena.ofShared()) {
      MemorySegment segment = arena.allocate(2);
      assertEquals(segment.address(), fill.call(segment).as(MemorySegment.class).address());
      assertArrayEquals(new byte[] {7, 7}, segment.toArray(ValueLayout.JAVA_BYTE));
    }

    byte[] heap = {1, 2};
    assertArrayEquals(new byte[] {7, 7}, fill.call(heap).as(byte[].class));
    fill.call(direct.asReadOnlyBuffer());
    assertArrayEquals(new byte[] {1, 2}, heap);
    assertEquals(0, direct.get(0));

    try (Arena arena = Arena.ofConfined()) {
      MemorySegment confined = arena.allocate(2);
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> fill.call(confined))
              .getMessage()
              .contains("Arena.ofShared()"));
    }
  }

  @Test
  void promisesAndFuturesFollowEachOther() {
    CompletableFuture<String> fromJava = new CompletableFuture<>();
    CompletableFuture<String> doubled =
        node.eval("async promise => (await promise).repeat(2)")
            .call(fromJava)
            .toFuture(String.class);
    assertFalse(doubled.isDone());
    fromJava.complete("ab");
    assertEquals("abab", doubled.join());

    IOException failure = new IOException("disk");
    CompletableFuture<Void> failed =
        identity.call(CompletableFuture.failedFuture(failure)).toFuture(Void.class);
    assertSame(failure, assertThrows(CompletionException.class, failed::join).getCause());
  }

  @Test
  void aRejectionWaitsForJavaToAsk() {
    JsValue promise = node.eval("Promise.reject(new RangeError('late'))");
    Throwable cause =
        assertThrows(CompletionException.class, () -> promise.toFuture(Void.class).join())
            .getCause();
    assertEquals("RangeError", assertInstanceOf(JsException.class, cause).name());
  }

  @Test
  void anErrorKeepsItsNameCodeStackAndCause() {
    JsException error =
        assertThrows(
            JsException.class,
            () ->
                node.eval(
                    "(function culprit() { throw Object.assign(new TypeError('bad', { cause: 42 }), { code: 'E_BAD' }) })()"));
    assertEquals(
        List.of("TypeError", "E_BAD", "bad"),
        List.of(error.name(), error.code(), error.getMessage()));
    assertTrue(error.stack().contains("at culprit"), error.stack());
    assertEquals("culprit", error.getStackTrace()[0].getMethodName());
    assertTrue(
        Stream.of(error.getStackTrace())
            .anyMatch(frame -> frame.getClassName().equals(getClass().getName())));
    assertEquals(42, ((JsException) error.getCause()).value().as(int.class));
    assertEquals(
        "RangeError",
        assertThrows(JsException.class, () -> node.eval("(function f() { f() })()")).name());
    assertEquals("SyntaxError", assertThrows(JsException.class, () -> node.eval("1 +")).name());
  }

  @Test
  void aJavaExceptionCrossesAndComesBack() {
    IllegalStateException failure = new IllegalStateException("no");
    Runnable failing =
        () -> {
          throw failure;
        };
    assertEquals(
        "IllegalStateException: no",
        node.eval("f => { try { f() } catch (e) { return e instanceof Error && String(e) } }")
            .call(failing)
            .as(String.class));
    assertSame(
        failure,
        assertThrows(IllegalStateException.class, () -> node.eval("f => f()").call(failing)));
  }

  @Test
  void onlyPlainDataIsCopiedWhenNoTypeIsNamed() {
    Map<Class<?>, List<String>> nearest =
        Map.of(
            byte[].class, List.of("new Uint8Array(1)", "new ArrayBuffer(1)"),
            List.class, List.of("[]", "new Set()"),
            Map.class, List.of("new Map()", "Object.create(null)", "({ *[Symbol.iterator]() {} })"),
            Instant.class, List.of("new Date(0)"),
            JsValue.class,
                List.of(
                    "new Date(NaN)",
                    "new (class {})()",
                    "Object.create(Object.create(null))",
                    "new Int8Array(1)",
                    "new Float64Array(1)",
                    "new SharedArrayBuffer(1)",
                    "new Error()"));
    nearest.forEach(
        (type, codes) ->
            codes.forEach(code -> assertInstanceOf(type, node.eval(code, Object.class), code)));
  }
}
