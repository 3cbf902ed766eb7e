package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.NumberArrays;
import dev.gangway.internal.memory.NativeBuffers;
import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;

/** Converts between typed arrays and {@code FloatBuffer} and its kin, sharing where it can. */
final class NumberBuffers {
  private NumberBuffers() {}

  /** Takes any buffer but one of bytes or characters, which are a Buffer and a string. */
  static Object toJs(Session session, Buffer numbers) {
    MemorySegment memory = MemorySegment.ofBuffer(numbers);
    SharedBytes.checkUsable(memory);
    Class<?> element = elementOf(numbers.getClass());
    boolean shares =
        memory.isNative()
            && !memory.isReadOnly()
            && orderOf(numbers) == ByteOrder.nativeOrder()
            && memory.address() % NumberArrays.sizeOf(element) == 0;
    return NumberArrays.newTypedArray(
        session.js, element, shares ? memory.asByteBuffer() : copy(numbers, memory.byteSize()));
  }

  private static ByteOrder orderOf(Buffer numbers) {
    return switch (numbers) {
      case FloatBuffer floats -> floats.order();
      case DoubleBuffer doubles -> doubles.order();
      case IntBuffer ints -> ints.order();
      case LongBuffer longs -> longs.order();
      default -> ((ShortBuffer) numbers).order();
    };
  }

  private static ByteBuffer copy(Buffer numbers, long size) {
    ByteBuffer copy = NativeBuffers.allocate((int) size).order(ByteOrder.nativeOrder());
    switch (numbers.duplicate()) {
      case FloatBuffer floats -> copy.asFloatBuffer().put(floats);
      case DoubleBuffer doubles -> copy.asDoubleBuffer().put(doubles);
      case IntBuffer ints -> copy.asIntBuffer().put(ints);
      case LongBuffer longs -> copy.asLongBuffer().put(longs);
      case Buffer shorts -> copy.asShortBuffer().put((ShortBuffer) shorts);
    }
    return copy;
  }

  static Class<?> elementOf(Class<?> buffer) {
    if (FloatBuffer.class.isAssignableFrom(buffer)) {
      return float.class;
    } else if (DoubleBuffer.class.isAssignableFrom(buffer)) {
      return double.class;
    } else if (IntBuffer.class.isAssignableFrom(buffer)) {
      return int.class;
    } else if (LongBuffer.class.isAssignableFrom(buffer)) {
      return long.class;
    }
    return ShortBuffer.class.isAssignableFrom(buffer) ? short.class : char.class;
  }

  /** Shares a typed array of the same element type, and copies any other as an array would. */
  static @Nullable Object toJava(Session session, Object value, Class<?> type, int depth) {
    Class<?> element = elementOf(type);
    if (NumberArrays.elementOf(value) == element) {
      return view(Bytes.of(value).asByteBuffer().order(ByteOrder.nativeOrder()), element);
    } else if (!Values.isObject(value)) {
      return element == char.class && Values.isString(value)
          ? CharBuffer.wrap(Values.toJavaString(value).toCharArray())
          : null;
    } else if (Values.isUndefined(session.helper("iteratorOf", value))) {
      return null;
    }
    return switch (session.toJava.array(value, element.arrayType(), depth)) {
      case float[] floats -> FloatBuffer.wrap(floats);
      case double[] doubles -> DoubleBuffer.wrap(doubles);
      case int[] ints -> IntBuffer.wrap(ints);
      case long[] longs -> LongBuffer.wrap(longs);
      case short[] shorts -> ShortBuffer.wrap(shorts);
      case Object characters -> CharBuffer.wrap((char[]) characters);
    };
  }

  private static Buffer view(ByteBuffer bytes, Class<?> element) {
    return switch (element.getName()) {
      case "float" -> bytes.asFloatBuffer();
      case "double" -> bytes.asDoubleBuffer();
      case "int" -> bytes.asIntBuffer();
      case "long" -> bytes.asLongBuffer();
      case "short" -> bytes.asShortBuffer();
      default -> bytes.asCharBuffer();
    };
  }
}
