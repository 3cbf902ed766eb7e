package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverloadsTest {
  private static NodeRuntime node;

  enum Colour {
    RED
  }

  record Point(int x, int y) {}

  record Circle(int x, int y, int radius) {}

  interface Listener {
    void opened();

    void closed();
  }

  public static final class Api {
    public String collection(Map<String, Object> value) {
      return "map";
    }

    public String collection(List<Object> value) {
      return "list";
    }

    public String collection(Set<Object> value) {
      return "set";
    }

    public String collection(Object value) {
      return "object";
    }

    public String elements(int[] value) {
      return "ints";
    }

    public String elements(double[] value) {
      return "doubles";
    }

    public String elements(String[] value) {
      return "strings";
    }

    public String elements(byte[] value) {
      return "bytes";
    }

    public String elements(Object value) {
      return "object";
    }

    public String number(int value) {
      return "int";
    }

    public String number(long value) {
      return "long";
    }

    public String number(double value) {
      return "double";
    }

    public String number(float value) {
      return "float";
    }

    public String number(BigInteger value) {
      return "big";
    }

    public String number(Object value) {
      return "object";
    }

    public String text(String value) {
      return "string";
    }

    public String text(char value) {
      return "char";
    }

    public String text(Object value) {
      return "object";
    }

    public String text(JsValue value) {
      return "value";
    }

    public String colour(Colour value) {
      return "enum";
    }

    public String colour(Object value) {
      return "object";
    }

    public String shape(Point value) {
      return "point";
    }

    public String shape(Circle value) {
      return "circle";
    }

    public String shape(Listener value) {
      return "listener";
    }

    public String shape(Map<String, Object> value) {
      return "map";
    }

    public String callback(Runnable value) {
      return "runnable";
    }

    public String callback(Consumer<String> value) {
      return "consumer";
    }

    public String callback(Map<String, Object> value) {
      return "map";
    }

    public String callback(Object value) {
      return "object";
    }

    public String special(Instant value) {
      return "date";
    }

    public String special(Throwable value) {
      return "error";
    }

    public String special(CompletableFuture<String> value) {
      return "future";
    }

    public String special(ByteBuffer value) {
      return "buffer";
    }

    public String special(Map<String, Object> value) {
      return "map";
    }

    public String special(Optional<String> value) {
      return "optional";
    }

    public String count(String one) {
      return "one";
    }

    public String count(String one, String two) {
      return "two";
    }

    public String count(String... all) {
      return "all " + all.length;
    }

    public String drain(List<Integer> numbers, int tail) {
      return "int " + numbers;
    }

    public String drain(List<Integer> numbers, String tail) {
      return "string " + numbers;
    }
  }

  @BeforeAll
  static void open() {
    node = NodeRuntime.builder().link("api", new Api()).build();
  }

  @AfterAll
  static void close() {
    node.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          collection([1]) | list
          collection(new Set([1])) | set
          collection(new Map([['a', 1]])) | map
          collection({ a: 1 }) | map
          collection(new Date()) | object
          collection('text') | object
          elements([1, 2]) | ints
          elements([1, 2.5]) | doubles
          elements(['a']) | strings
          elements([1, 'a']) | object
          elements(Buffer.of(1)) | bytes
          elements(Float64Array.of(1)) | doubles
          elements(Int32Array.of(1)) | ints
          number(1) | int
          number(2 ** 40) | long
          number(0.1) | double
          number(1n) | big
          number('1') | object
          text('a') | string
          text([]) | object
          text(null) | string
          colour('red') | enum
          colour('blue') | object
          shape({ x: 1, y: 2 }) | point
          shape({ x: 1, y: 2, radius: 3 }) | circle
          shape({ x: 1, y: 2, z: 3 }) | map
          shape({ opened() {}, closed() {} }) | listener
          callback(() => {}) | runnable
          callback((text) => {}) | consumer
          callback({ a: 1 }) | map
          special(new Date()) | date
          special(new TypeError()) | error
          special(Promise.resolve('')) | future
          special(new ArrayBuffer(1)) | buffer
          special({}) | map
          special('a') | optional
          special(undefined) | optional
          count('a') | one
          count('a', 'b') | two
          count('a', 'b', 'c') | all 3
          count() | all 0
          drain([1, 2].values(), 'a') | string [1, 2]
          """)
  void theBestFitIsCalled(String call, String expected) {
    assertEquals(expected, node.eval("require('api')." + call, String.class));
  }

  @Test
  void noFitIsATypeError() {
    var error = assertThrows(JsException.class, () -> node.eval("require('api').count(1)"));
    assertEquals("count: Cannot convert the number 1 to String", error.getMessage());
  }

  @Test
  void anArgumentIsClassifiedOnceForEachCall() {
    String code =
        """
        {
          let asked = 0;
          const has = (_, key) => void (asked += key === Symbol.iterator);
          const value = new Proxy({}, { has });
          [require('api').collection(value), require('api').collection(value), asked].join();
        }
        """;
    assertEquals("map,map,2", node.eval(code, String.class));
  }
}
