package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NumberArraysTest extends SharedRuntime {
  private static ByteBuffer direct(int size) {
    return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
  }

  @Test
  void eachBufferHasItsTypedArray() {
    assertEquals("Float32Array(1) [ 2 ]", shown(FloatBuffer.wrap(new float[] {1, 2}).position(1)));
    assertEquals("Float64Array(1) [ 0.1 ]", shown(DoubleBuffer.wrap(new double[] {0.1})));
    assertEquals("Int32Array(1) [ -1 ]", shown(IntBuffer.wrap(new int[] {-1})));
    assertEquals("Int16Array(0) []", shown(ShortBuffer.allocate(0)));
    assertEquals("BigInt64Array(1) [ 1n ]", shown(LongBuffer.wrap(new long[] {1})));
    assertEquals("'ab'", shown(CharBuffer.wrap("ab")));
    assertEquals("ab", node.eval("Uint16Array.of(97, 98)", CharBuffer.class).toString());
    assertEquals("ab", roundTrip(CharBuffer.wrap("ab"), CharBuffer.class).toString());
    assertEquals(
        LongBuffer.wrap(new long[] {-1}), node.eval("BigInt64Array.of(-1n)", LongBuffer.class));
    assertEquals(FloatBuffer.wrap(new float[] {1, 2}), node.eval("[1, 2]", FloatBuffer.class));
    assertEquals(0, node.eval("new Float64Array(0)", DoubleBuffer.class).remaining());
    assertFails(
        ClassCastException.class,
        "4294967295",
        () -> node.eval("Uint32Array.of(-1)", IntBuffer.class));
    assertFails(ClassCastException.class, "to IntBuffer", () -> node.eval("({})", IntBuffer.class));
  }

  @Test
  void onlyDirectWritableAlignedNativeMemoryIsShared() {
    String swap = "a => { const old = a[0]; a[0] = 9; return old }";
    FloatBuffer shared = direct(12).asFloatBuffer().put(1, 5).position(1);
    assertEquals(5, apply(swap, shared).as(int.class));
    assertEquals(9, shared.get(1));
    ByteOrder foreign =
        ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    for (FloatBuffer copied :
        List.of(
            FloatBuffer.allocate(1).put(0, 5),
            ByteBuffer.allocate(4).asFloatBuffer().put(0, 5),
            direct(4).asFloatBuffer().put(0, 5).asReadOnlyBuffer(),
            direct(4).order(foreign).asFloatBuffer().put(0, 5),
            direct(5).position(1).asFloatBuffer().put(0, 5))) {
      assertEquals(5, apply(swap, copied).as(int.class));
      assertEquals(5, copied.get());
    }
    node.eval("var vector = new Float32Array(3); vector.subarray(1)", FloatBuffer.class).put(0, 4);
    assertEquals("0,4,0", node.eval("vector.join()", String.class));
    try (Arena arena = Arena.ofConfined()) {
      IntBuffer confined = arena.allocate(4).asByteBuffer().asIntBuffer();
      assertFails(IllegalArgumentException.class, "Arena.ofShared()", () -> shown(confined));
    }
  }

  @Test
  void primitiveArraysBecomeOrdinaryArrays() {
    assertEquals("[ 0.10000000149011612, -0, NaN ]", shown(new float[] {0.1f, -0f, Float.NaN}));
    assertEquals(
        "[ [ -1 ], [ 5 ], [ true ], [ 'a' ], [] ]",
        shown(
            List.of(
                new short[] {-1},
                new long[] {5},
                new boolean[] {true},
                new char[] {'a'},
                new int[0])));
    int[] ints = {Integer.MIN_VALUE, 2};
    assertEquals(
        "[ -2147483648, 3, <2 empty items>, 'x' ]",
        apply("a => { a[1]++; a[4] = 'x'; return a }", ints).toString());
    assertEquals(
        "[ -2147483648, 2, <1 empty item>, 1 ]",
        apply("a => { a[3] = 1; return a }", ints).toString());
    assertEquals("[ 1.5 ]", apply("a => { a.push(1.5); return a }", new double[0]).toString());
  }

  @Test
  void anArrayConvertsAsItsElementsWould() {
    List<String> sources =
        List.of(
            "[]",
            "[1, -2, 3]",
            "[1.5, -0]",
            "[-0]",
            "[200]",
            "[40000]",
            "[2 ** 31]",
            "[2 ** 62.5]",
            "[2 ** 63]",
            "[NaN]",
            "[1n]",
            "[1, '2']",
            "[1, , 3]",
            "[true, false]",
            "['a', 'b']",
            "['ab']",
            "{ const a = [1, 2].map(n => n); a.length = 3; a }",
            "{ const a = [0.5, 1, 2].map(n => n); a.shift(); a }",
            "{ const a = [0.5, 1, 2].map(n => n); a.pop(); a }",
            "Object.defineProperty([1, 2], 0, { get: () => 7 })",
            "Object.freeze([1, 2])",
            "Int16Array.of(1, -2, 3).subarray(1)",
            "Uint16Array.of(65535)",
            "Uint32Array.of(-1)",
            "Float32Array.of(0.1)",
            "Float64Array.of(1e300)",
            "BigInt64Array.of(-5n)",
            "BigUint64Array.of(-1n)");
    for (String source : sources) {
      JsValue value = node.eval(source);
      for (Class<?> element :
          List.of(
              float.class,
              double.class,
              int.class,
              long.class,
              short.class,
              byte.class,
              boolean.class,
              char.class)) {
        if (element != byte.class || !source.contains("Array.of")) {
          assertEquals(
              outcome(() -> value.asList(element).toString()),
              outcome(
                  () ->
                      Arrays.deepToString(new Object[] {value.as(element.arrayType())})
                          .replaceAll("^.|.$", "")),
              source + " to " + element);
        }
      }
    }
  }

  private static String outcome(Supplier<String> conversion) {
    try {
      return conversion.get();
    } catch (ClassCastException e) {
      return e.toString();
    }
  }
}
