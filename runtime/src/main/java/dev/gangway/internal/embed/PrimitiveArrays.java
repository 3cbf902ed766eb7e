package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.NumberArrays;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies primitive arrays without boxing each number. A result is always the one that converting
 * each element would give; where that takes more than a cast, or fails, these return null.
 */
final class PrimitiveArrays {
  private PrimitiveArrays() {}

  static @Nullable Object toJs(Js js, Object array) {
    return switch (array) {
      case int[] ints -> NumberArrays.newArray(js, ints.clone());
      case double[] doubles -> NumberArrays.newArray(js, doubles.clone());
      case float[] floats -> NumberArrays.newArray(js, widen(floats));
      case short[] shorts -> NumberArrays.newArray(js, widen(shorts));
      case long[] longs -> fromLongs(js, longs);
      case boolean[] flags -> objects(js, flags.length, i -> flags[i]);
      case char[] units -> objects(js, units.length, i -> String.valueOf(units[i]));
      default -> null;
    };
  }

  private static double[] widen(float[] floats) {
    double[] doubles = new double[floats.length];
    for (int i = 0; i < doubles.length; i++) {
      doubles[i] = floats[i];
    }
    return doubles;
  }

  private static int[] widen(short[] shorts) {
    int[] ints = new int[shorts.length];
    for (int i = 0; i < ints.length; i++) {
      ints[i] = shorts[i];
    }
    return ints;
  }

  private static @Nullable Object fromLongs(Js js, long[] longs) {
    double[] doubles = new double[longs.length];
    for (int i = 0; i < doubles.length; i++) {
      if (!ToJs.isSafeInteger(longs[i])) {
        return null;
      }
      doubles[i] = (double) longs[i];
    }
    return NumberArrays.newArray(js, doubles);
  }

  private static Object objects(Js js, int length, IntFunction<Object> element) {
    Object[] elements = new Object[length];
    Arrays.setAll(elements, element);
    return js.newArray(Arrays.asList(elements));
  }

  static @Nullable Object toJava(Object value, Class<?> element) {
    if (element == boolean.class || element == char.class) {
      Object[] elements = NumberArrays.storedElements(value);
      return elements == null ? null : element == char.class ? chars(elements) : flags(elements);
    } else if (NumberArrays.elementOf(value) == element) {
      return copy(Bytes.of(value), element);
    }
    double[] numbers = NumberArrays.numbersOf(value);
    if (numbers == null) {
      return null;
    }
    return switch (element.getName()) {
      case "double" -> numbers;
      case "float" -> floats(numbers);
      case "long" -> longs(numbers);
      case "int" -> ints(numbers);
      case "short" -> shorts(numbers);
      default -> bytes(numbers);
    };
  }

  private static Object copy(MemorySegment memory, Class<?> element) {
    return switch (element.getName()) {
      case "double" -> memory.toArray(ValueLayout.JAVA_DOUBLE_UNALIGNED);
      case "float" -> memory.toArray(ValueLayout.JAVA_FLOAT_UNALIGNED);
      case "long" -> memory.toArray(ValueLayout.JAVA_LONG_UNALIGNED);
      case "int" -> memory.toArray(ValueLayout.JAVA_INT_UNALIGNED);
      default -> memory.toArray(ValueLayout.JAVA_SHORT_UNALIGNED);
    };
  }

  private static float[] floats(double[] numbers) {
    float[] floats = new float[numbers.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) numbers[i];
    }
    return floats;
  }

  private static boolean areWhole(double[] numbers, double least, double most) {
    for (double number : numbers) {
      if (number != Math.rint(number) || number < least || number > most) {
        return false;
      }
    }
    return true;
  }

  private static long @Nullable [] longs(double[] numbers) {
    return areWhole(numbers, -0x1p62, 0x1p62)
        ? Arrays.stream(numbers).mapToLong(number -> (long) number).toArray()
        : null;
  }

  private static int @Nullable [] ints(double[] numbers) {
    if (!areWhole(numbers, Integer.MIN_VALUE, Integer.MAX_VALUE)) {
      return null;
    }
    int[] ints = new int[numbers.length];
    Arrays.setAll(ints, i -> (int) numbers[i]);
    return ints;
  }

  private static short @Nullable [] shorts(double[] numbers) {
    short[] shorts = new short[numbers.length];
    for (int i = 0; i < shorts.length; i++) {
      shorts[i] = (short) numbers[i];
    }
    return areWhole(numbers, Short.MIN_VALUE, Short.MAX_VALUE) ? shorts : null;
  }

  private static byte @Nullable [] bytes(double[] numbers) {
    byte[] bytes = new byte[numbers.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) numbers[i];
    }
    return areWhole(numbers, Byte.MIN_VALUE, Byte.MAX_VALUE) ? bytes : null;
  }

  private static boolean @Nullable [] flags(Object[] elements) {
    boolean[] flags = new boolean[elements.length];
    for (int i = 0; i < flags.length; i++) {
      if (!(elements[i] instanceof Boolean flag)) {
        return null;
      }
      flags[i] = flag;
    }
    return flags;
  }

  private static char @Nullable [] chars(Object[] elements) {
    char[] units = new char[elements.length];
    for (int i = 0; i < units.length; i++) {
      String text = Values.isString(elements[i]) ? Values.toJavaString(elements[i]) : "";
      if (text.length() != 1) {
        return null;
      }
      units[i] = text.charAt(0);
    }
    return units;
  }
}
