package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Utf8Paths;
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

  /** Converts a linked module, which may be of any class. */
  Object module(Object module) {
    Object converted = known(module, Object.class, 0);
    return converted != null ? converted : objects.expose(module, module.getClass());
  }

  /** The declared type gives a lambda's parameter types, and an object's interface. */
  Object convert(@Nullable Object value, Type declared) {
    return convert(value, declared, 0);
  }

  private Object convert(@Nullable Object value, Type declared, int depth) {
    if (value == null) {
      return Values.NULL;
    } else if (depth > ToJava.DEPTH_LIMIT) {
      throw new IllegalArgumentException(
          "The Java value is cyclic, or nested more than " + ToJava.DEPTH_LIMIT + " deep");
    }
    Object converted = known(value, declared, depth + 1);
    if (converted == null) {
      throw new IllegalArgumentException(
          "Cannot pass a "
              + value.getClass().getName()
              + " to JavaScript. Use a record, a map or a string, or declare an interface for it.");
    }
    return converted;
  }

  private @Nullable Object known(Object value, Type declared, int depth) {
    return switch (value) {
      case Integer _, Double _, Boolean _, String _, BigInteger _ -> Values.of(value);
      case Long whole ->
          Values.of(
              whole >= -MAX_SAFE_INTEGER && whole <= MAX_SAFE_INTEGER
                  ? whole
                  : BigInteger.valueOf(whole));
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
      case Instant instant -> session.helper("newDate", (double) instant.toEpochMilli());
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

  private @Nullable Object other(Object value, Type declared, int depth) {
    if (value.getClass().isArray()) {
      return array(value, Types.component(declared), depth);
    }
    Handle bound = BoundInterface.handleOf(value);
    return bound != null ? own(bound) : objects.wrap(value, declared);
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
      Object value = component.read(record);
      if (value != null && !(value instanceof Optional<?> optional && optional.isEmpty())) {
        session.js.define(object, component.name(), convert(value, component.type(), depth));
      }
    }
    return object;
  }
}
