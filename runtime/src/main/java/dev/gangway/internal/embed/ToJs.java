package dev.gangway.internal.embed;

import dev.gangway.internal.embed.types.Converters;
import dev.gangway.internal.embed.types.RecordShape;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Utf8Paths;
import dev.gangway.internal.spi.Converter;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Converts Java values to JavaScript. Scripts never get hold of a Java object itself. */
final class ToJs {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private final Session session;
  private final JavaObjects objects;

  ToJs(Session session) {
    this.session = session;
    objects = new JavaObjects(session);
  }

  Object[] convertAll(@Nullable Object[] values) {
    Object[] converted = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      converted[i] = convert(values[i], Object.class);
    }
    return converted;
  }

  /** Converts a linked module, which may be of any class. A bean or a stream shows its methods. */
  Object module(Object module) {
    if (session.converterOf(module.getClass(), null) != null) {
      return convert(module, Object.class);
    }
    Object converted = known(module, Object.class, 0);
    return converted != null ? converted : objects.expose(module, module.getClass());
  }

  /** The declared type gives a lambda's parameter types, and an object's interface. */
  Object convert(@Nullable Object value, Type declared) {
    return convert(value, declared, 0);
  }

  private Object convert(@Nullable Object value, Type declared, int depth) {
    return convert(value, declared, depth, null);
  }

  private Object convert(
      @Nullable Object value, Type declared, int depth, @Nullable Converter applied) {
    if (value == null) {
      return Values.NULL;
    } else if (depth > ToJava.DEPTH_LIMIT) {
      throw new IllegalArgumentException(
          "The Java value is cyclic, or nested more than " + ToJava.DEPTH_LIMIT + " deep");
    }
    Converter converter = session.converterOf(value.getClass(), applied);
    if (converter != null) {
      return convert(Converters.toForm(converter, value), converter.form(), depth + 1, converter);
    }
    Object converted = known(value, declared, depth + 1);
    if (converted == null) {
      converted = Families.toJs(session, value, declared, depth + 1);
    }
    if (converted == null) {
      throw new IllegalArgumentException(
          "Cannot pass a "
              + value.getClass().getName()
              + " to JavaScript. Use a record, a map or a string, declare an interface for it, or"
              + " register a converter with Builder.converter().");
    }
    return converted;
  }

  private @Nullable Object known(Object value, Type declared, int depth) {
    return switch (value) {
      case Integer _, Double _, Boolean _, String _, BigInteger _ -> Values.of(value);
      case Long whole -> Values.of(isSafeInteger(whole) ? whole : BigInteger.valueOf(whole));
      case Byte _, Short _ -> ((Number) value).intValue();
      case Float number -> number.doubleValue();
      case Character _, CharSequence _ -> Values.of(value.toString());
      // Scripts and native code resolve a relative path from different folders.
      case Path path -> Values.of(Utf8Paths.nameOf(path.toAbsolutePath()));
      case Handle handle -> own(handle);
      case byte[] bytes -> SharedBytes.toJs(session, MemorySegment.ofArray(bytes));
      case ByteBuffer buffer -> SharedBytes.toJs(session, MemorySegment.ofBuffer(buffer));
      case MemorySegment memory -> SharedBytes.toJs(session, memory);
      case Enum<?> constant -> Values.of(Types.jsName(constant));
      case Instant instant -> date(instant);
      case Optional<?> optional ->
          optional.isEmpty()
              ? Values.UNDEFINED
              : convert(optional.get(), Types.argument(declared, 0), depth);
      case Collection<?> elements -> array(elements.toArray(), Types.argument(declared, 0), depth);
      case Map<?, ?> map -> object(map, Types.argument(declared, 1), depth);
      case CompletionStage<?> stage -> session.futures.toJs(stage, Types.argument(declared, 0));
      case Throwable failure -> session.failures.toJs(failure);
      case Record record when Types.singleMethod(Types.raw(declared)) == null ->
          record(record, depth);
      default -> other(value, declared, depth);
    };
  }

  static boolean isSafeInteger(long whole) {
    return whole >= -MAX_SAFE_INTEGER && whole <= MAX_SAFE_INTEGER;
  }

  Object date(Instant instant) {
    return session.helper("newDate", (double) instant.toEpochMilli());
  }

  private @Nullable Object other(Object value, Type declared, int depth) {
    Class<?> element = value.getClass().getComponentType();
    if (element != null) {
      Object copy = session.copiesInBulk(element) ? PrimitiveArrays.toJs(session.js, value) : null;
      return copy != null ? copy : array(value, Types.component(declared), depth);
    }
    Handle bound = BoundInterface.handleOf(value);
    if (bound != null) {
      return own(bound);
    }
    Object original = session.scriptStreams == null ? null : session.scriptStreams.original(value);
    return original != null ? original : objects.wrap(value, declared);
  }

  private Object own(Handle handle) {
    if (handle.session != session && !Values.isPrimitive(handle.value)) {
      throw new IllegalArgumentException(
          "This JavaScript value belongs to another runtime. Convert it to a Java value first.");
    }
    return handle.value;
  }

  private Object array(Object javaArray, Type elementType, int depth) {
    Object[] elements = new Object[Array.getLength(javaArray)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = convert(Array.get(javaArray, i), elementType, depth);
    }
    return session.js.newArray(Arrays.asList(elements));
  }

  private Object object(Map<?, ?> map, Type valueType, int depth) {
    Object object = session.js.newObject();
    map.forEach(
        (key, value) -> {
          Object name = convert(key, Object.class, depth);
          if (!Values.isPrimitive(name)) {
            throw new IllegalArgumentException(
                "A map's keys become property names, so they must be strings, numbers or enums");
          }
          session.js.define(object, Values.toJavaString(name), convert(value, valueType, depth));
        });
    return object;
  }

  /** Leaves out what is absent, so that a record can hold a function's options. */
  private Object record(Record record, int depth) {
    Object object = session.js.newObject();
    for (RecordShape.Component component : RecordShape.of(record.getClass()).components()) {
      defineIfPresent(object, component.name(), component.read(record), component.type(), depth);
    }
    return object;
  }

  void defineIfPresent(Object object, String name, @Nullable Object value, Type type, int depth) {
    if (value != null && !(value instanceof Optional<?> optional && optional.isEmpty())) {
      session.js.define(object, name, convert(value, type, depth));
    }
  }
}
