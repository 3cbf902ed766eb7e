package dev.gangway.internal.engine.values;

import com.oracle.truffle.js.runtime.array.ScriptArray;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.array.dyn.ZeroBasedDoubleArray;
import com.oracle.truffle.js.runtime.array.dyn.ZeroBasedIntArray;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferView;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes and reads Arrays and typed arrays in bulk. Nothing here runs JavaScript. */
public final class NumberArrays {
  /** The typed arrays whose elements have exactly the bits of a Java type's. */
  private static final Map<Class<?>, TypedArrayFactory> FACTORIES =
      Map.of(
          float.class, TypedArrayFactory.Float32Array,
          double.class, TypedArrayFactory.Float64Array,
          short.class, TypedArrayFactory.Int16Array,
          char.class, TypedArrayFactory.Uint16Array,
          int.class, TypedArrayFactory.Int32Array,
          long.class, TypedArrayFactory.BigInt64Array);

  private NumberArrays() {}

  /** Returns an Array that takes {@code elements} over as its storage. */
  public static Object newArray(Js js, int[] elements) {
    return JSArray.createZeroBasedIntArray(js.context(), js.realm(), elements);
  }

  /** Returns an Array that takes {@code elements} over as its storage. */
  public static Object newArray(Js js, double[] elements) {
    return JSArray.createZeroBasedDoubleArray(js.context(), js.realm(), elements);
  }

  private static TypedArrayFactory factoryOf(Class<?> element) {
    return Objects.requireNonNull(FACTORIES.get(element));
  }

  public static int sizeOf(Class<?> element) {
    return factoryOf(element).getBytesPerElement();
  }

  /** Returns a typed array that shares a direct buffer's remaining bytes and keeps them alive. */
  public static Object newTypedArray(Js js, Class<?> element, ByteBuffer direct) {
    TypedArrayFactory factory = factoryOf(element);
    JSArrayBufferObject buffer = Bytes.newArrayBuffer(js, direct);
    return JSArrayBufferView.createArrayBufferView(
        js.context().getArrayBufferViewFactory(factory),
        js.realm(),
        buffer,
        Bytes.arrayType(factory, buffer, 0),
        0,
        direct.remaining() / factory.getBytesPerElement());
  }

  /** Returns the Java type with the bits of a typed array's elements, or null if there is none. */
  public static @Nullable Class<?> elementOf(Object value) {
    if (value instanceof JSTypedArrayObject array) {
      for (var entry : FACTORIES.entrySet()) {
        if (entry.getValue() == array.getArrayType().getFactory()) {
          return entry.getKey();
        }
      }
    }
    return null;
  }

  /** Returns a copy of an Array or a typed array that stores numbers alone, or else null. */
  public static double @Nullable [] numbersOf(Object value) {
    int length = storedLength(value);
    if (length < 0) {
      return null;
    }
    JSObject array = (JSObject) value;
    ScriptArray kind = kindOf(array);
    // A zero-based array has no holes before its last element, which storedLength has seen.
    if (kind instanceof ZeroBasedDoubleArray) {
      return Arrays.copyOf((double[]) ((JSArrayObject) array).getArray(), length);
    }
    double[] numbers = new double[length];
    if (kind instanceof ZeroBasedIntArray) {
      int[] ints = (int[]) ((JSArrayObject) array).getArray();
      Arrays.setAll(numbers, i -> ints[i]);
      return numbers;
    }
    for (int i = 0; i < length; i++) {
      if (!kind.hasElement(array, i) || !(kind.getElement(array, i) instanceof Number number)) {
        return null;
      }
      numbers[i] = number.doubleValue();
    }
    return numbers;
  }

  /** Returns the elements of an Array or a typed array without holes or getters, or else null. */
  public static Object @Nullable [] storedElements(Object value) {
    int length = storedLength(value);
    if (length < 0) {
      return null;
    }
    JSObject array = (JSObject) value;
    ScriptArray kind = kindOf(array);
    Object[] elements = new Object[length];
    for (int i = 0; i < length; i++) {
      if (!kind.hasElement(array, i)) {
        return null;
      }
      elements[i] = kind.getElement(array, i);
    }
    return elements;
  }

  private static ScriptArray kindOf(JSObject array) {
    return array instanceof JSTypedArrayObject typed
        ? typed.getArrayType()
        : ((JSArrayObject) array).getArrayType();
  }

  /** Returns -1 unless the engine's storage holds the last element, which bounds the length. */
  private static int storedLength(Object value) {
    if (value instanceof JSTypedArrayObject typed) {
      return Bytes.byteLength(typed) / typed.getArrayType().bytesPerElement();
    } else if (value instanceof JSArrayObject array && JSArray.isJSFastArray(array)) {
      long length = array.getArrayType().length(array);
      return length > 0
              && length <= Integer.MAX_VALUE
              && array.getArrayType().hasElement(array, length - 1)
          ? (int) length
          : -1;
    }
    return -1;
  }
}
