package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts JavaScript primitives exactly or not at all. Safe on any thread. */
final class Scalars {
  private static final int SHOWN_LENGTH = 40;

  private Scalars() {}

  /** Returns null if the value does not fit the type. */
  static @Nullable Object convert(Object value, Class<?> type) {
    if (Values.isString(value)) {
      String text = Values.toJavaString(value);
      boolean isCharacter = (type == char.class || type == Character.class) && text.length() == 1;
      return type == String.class ? text : isCharacter ? text.charAt(0) : null;
    } else if (value instanceof Boolean) {
      return type == boolean.class || type == Boolean.class ? value : null;
    } else if (value instanceof Number number) {
      return fromNumber(number.doubleValue(), type);
    } else if (Values.isBigInt(value)) {
      BigInteger big = Values.toBigInteger(value);
      boolean isLong = big.bitLength() < Long.SIZE;
      return type == BigInteger.class ? big : isLong ? fromWhole(big.longValue(), type) : null;
    }
    return null;
  }

  private static @Nullable Object fromNumber(double number, Class<?> type) {
    if (type == double.class || type == Double.class) {
      return number;
    } else if (type == float.class || type == Float.class) {
      return (float) number;
    }
    return number == Math.rint(number) && Math.abs(number) < 0x1p63
        ? fromWhole((long) number, type)
        : null;
  }

  private static @Nullable Object fromWhole(long whole, Class<?> type) {
    if ((type == int.class || type == Integer.class) && whole == (int) whole) {
      return (int) whole;
    } else if (type == long.class || type == Long.class) {
      return whole;
    } else if ((type == short.class || type == Short.class) && whole == (short) whole) {
      return (short) whole;
    } else if ((type == byte.class || type == Byte.class) && whole == (byte) whole) {
      return (byte) whole;
    }
    return type == BigInteger.class ? BigInteger.valueOf(whole) : null;
  }

  /** Returns a String, Boolean, BigInteger, Integer or Double, or null for any other value. */
  static @Nullable Object nearest(Object value) {
    if (value instanceof Number number) {
      double exact = number.doubleValue();
      return Double.compare(exact, (int) exact) == 0 ? (Object) (int) exact : (Object) exact;
    } else if (Values.isString(value)) {
      return Values.toJavaString(value);
    }
    return Values.isBigInt(value)
        ? Values.toBigInteger(value)
        : value instanceof Boolean ? value : null;
  }

  static String describe(Object primitive) {
    String text = Values.toJavaString(primitive);
    String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
    if (Values.isNullish(primitive)) {
      return shown;
    }
    return "the "
        + Values.typeOf(primitive)
        + " "
        + (Values.isString(primitive) ? "'" + shown + "'" : shown);
  }
}
