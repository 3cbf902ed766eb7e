package dev.gangway.internal.embed.types;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Flow;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The kinds of declared type beyond the basic ones. Each has its code loaded on first use. */
public enum Family {
  PATH,
  /** See {@link ValueTypes}. */
  VALUE,
  /** {@code FloatBuffer} and its kin. */
  NUMBERS,
  INPUT,
  OUTPUT,
  /** An iterator, a stream of elements or a publisher. */
  SEQUENCE,
  BEAN,
  NONE;

  /** Returns the family that can make a value of exactly this type from a script's. */
  public static Family of(Class<?> type) {
    if (!Types.isJdk(type)) {
      return BeanShape.of(type).isWritable() ? BEAN : NONE;
    } else if (type == Path.class) {
      return PATH;
    } else if (type.isInterface()) {
      return isSequence(type) ? SEQUENCE : NONE;
    } else if (type == InputStream.class) {
      return INPUT;
    } else if (type == OutputStream.class) {
      return OUTPUT;
    } else if (type.getSuperclass() == Buffer.class && type != ByteBuffer.class) {
      return NUMBERS;
    }
    return ValueTypes.includes(type) ? VALUE : NONE;
  }

  private static boolean isSequence(Class<?> type) {
    return type == Iterator.class
        || type == Flow.Publisher.class
        || type == Stream.class
        || type == IntStream.class
        || type == LongStream.class
        || type == DoubleStream.class;
  }

  /** Returns the type of a sequence's elements, or {@code Object} if it does not say. */
  public static Type elementOf(Type sequence) {
    Class<?> raw = Types.raw(sequence);
    if (raw == IntStream.class) {
      return int.class;
    } else if (raw == LongStream.class) {
      return long.class;
    } else if (raw == DoubleStream.class) {
      return double.class;
    }
    return Stream.<Class<?>>of(
            Iterator.class, BaseStream.class, Flow.Publisher.class, Iterable.class)
        .filter(face -> face.isAssignableFrom(raw))
        .findFirst()
        .map(face -> Types.argumentOf(sequence, face))
        .orElse(Object.class);
  }
}
