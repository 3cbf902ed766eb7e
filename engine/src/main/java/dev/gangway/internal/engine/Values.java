package dev.gangway.internal.engine;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Tests and converts JavaScript values. Booleans are Java's own {@code Boolean}. */
public final class Values {
  public static final Object UNDEFINED = Undefined.instance;
  public static final Object NULL = Null.instance;

  private static final HiddenKey OPAQUE = new HiddenKey("opaque");

  private Values() {}

  /**
   * Converts null (to undefined), a string, a {@code Long} (to a number) or a {@code BigInteger}.
   * Anything else must be a JavaScript value already, as an {@code Integer} or {@code Double} is.
   */
  public static Object of(@Nullable Object value) {
    if (value == null) {
      return UNDEFINED;
    } else if (value instanceof String text) {
      return string(text);
    } else if (value instanceof Long number) {
      return JSRuntime.longToIntOrDouble(number);
    } else if (value instanceof BigInteger big) {
      return BigInt.fromBigInteger(big);
    }
    return value;
  }

  static Object[] allOf(@Nullable Object[] values) {
    Object[] converted = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      converted[i] = of(values[i]);
    }
    return converted;
  }

  public static TruffleString string(String text) {
    return Strings.fromJavaString(text);
  }

  /** Returns an empty object that carries {@code payload} through JavaScript, unseen. */
  public static Object opaque(Object payload) {
    JSObject carrier = JSOrdinary.createWithNullPrototype(JSRealm.get(null).getContext());
    JSObjectUtil.putHiddenProperty(carrier, OPAQUE, payload);
    return carrier;
  }

  /** Returns what {@link #opaque} wrapped, or throws a TypeError. */
  public static <T> T unwrapOpaque(Object value, Class<T> type) {
    Object payload =
        value instanceof JSObject carrier ? JSObjectUtil.getHiddenProperty(carrier, OPAQUE) : null;
    if (payload == null || !type.isInstance(payload)) {
      throw Errors.createTypeError("Expected an internal " + type.getSimpleName());
    }
    return type.cast(payload);
  }

  public static boolean isUndefined(Object value) {
    return value == Undefined.instance;
  }

  public static boolean isNullish(Object value) {
    return value == Undefined.instance || value == Null.instance;
  }

  public static boolean isString(Object value) {
    return value instanceof TruffleString;
  }

  public static boolean isNumber(Object value) {
    return value instanceof Number;
  }

  public static boolean isBigInt(Object value) {
    return value instanceof BigInt;
  }

  public static boolean isSymbol(Object value) {
    return value instanceof Symbol;
  }

  /** Tells whether the value is an object or a function. */
  public static boolean isObject(Object value) {
    return value instanceof JSObject;
  }

  /** Tells whether the value has no identity, and so belongs to no realm or thread. */
  public static boolean isPrimitive(Object value) {
    return isNullish(value)
        || value instanceof Boolean
        || isNumber(value)
        || isString(value)
        || isBigInt(value);
  }

  public static boolean isPromise(Object value) {
    return value instanceof JSPromiseObject;
  }

  /** Returns a Date's milliseconds, or null for any other value. */
  public static @Nullable Double timeOf(Object value) {
    return value instanceof JSDateObject date ? date.getTimeMillis() : null;
  }

  public static String typeOf(Object value) {
    return Strings.toJavaString(JSRuntime.typeof(value));
  }

  public static boolean isFunction(Object value) {
    return JSRuntime.isCallable(value);
  }

  public static boolean isArray(Object value) {
    return JSRuntime.isArray(value);
  }

  public static boolean isTruthy(Object value) {
    return JSRuntime.toBoolean(value);
  }

  public static String toJavaString(Object value) {
    return Strings.toJavaString(JSRuntime.toString(value));
  }

  public static double toDouble(Object value) {
    return JSRuntime.toDouble(value);
  }

  public static BigInteger toBigInteger(Object value) {
    return JSRuntime.toBigInt(value).bigIntegerValue();
  }
}
