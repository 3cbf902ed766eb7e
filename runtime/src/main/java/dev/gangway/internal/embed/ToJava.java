package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts JavaScript values to the Java types that callers declare. */
final class ToJava {
  /** Deeper data is all but certain to be cyclic. */
  static final int DEPTH_LIMIT = 500;

  /** How many enclosing records a message names. */
  private static final int NAMED_DEPTH = 6;

  private static final Set<Class<?>> SCALARS =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class);

  private final Session session;

  ToJava(Session session) {
    this.session = session;
  }

  /** Tells whether converting a primitive to this type is safe on any thread. */
  static boolean isScalar(Class<?> type) {
    return type.isPrimitive() || SCALARS.contains(type);
  }

  JsValue handle(Object value) {
    if (Values.isPromise(value)) {
      // Java may ask for the outcome only in a later call, so a rejection is not yet unhandled.
      session.helper("markHandled", value);
    }
    return new Handle(session, value);
  }

  @Nullable Object convert(Object value, Type type) {
    return convert(value, type, 0);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The caller declared a future, and gets it.
  private @Nullable Object convert(Object value, Type type, int depth) {
    Class<?> raw = Types.raw(type);
    if (raw == void.class || raw == Void.class) {
      return null;
    } else if (isScalar(raw)) {
      return Values.isNullish(value) && !raw.isPrimitive() ? null : scalar(value, raw);
    } else if (raw == JsValue.class) {
      return handle(value);
    } else if (Types.isFuture(raw)) {
      return session.futures.toJava(value, Types.argument(type, 0));
    } else if (raw == Optional.class) {
      return Values.isNullish(value)
          ? Optional.empty()
          : Optional.ofNullable(convert(value, Types.argument(type, 0), depth));
    } else if (Values.isNullish(value)) {
      return null;
    } else if (depth > DEPTH_LIMIT) {
      throw new ClassCastException(
          "The JavaScript value is cyclic, or nested more than "
              + DEPTH_LIMIT
              + " deep. Ask for a JsValue, and read the parts that you need.");
    }
    return structured(value, type, raw, depth + 1);
  }

  private Object scalar(Object value, Class<?> type) {
    Object result = Scalars.convert(value, type);
    if (result == null) {
      throw mismatch(value, type);
    }
    return result;
  }

  private Object structured(Object value, Type type, Class<?> raw, int depth) {
    Object host = session.js.hostObject(value);
    if (host != null && raw.isInstance(host)) {
      return host;
    } else if (raw == Object.class || raw == Number.class) {
      return nearest(value, raw, depth);
    } else if (Throwable.class.isAssignableFrom(raw)) {
      return exception(value, raw);
    } else if (raw.isEnum()) {
      return constant(value, raw);
    } else if (!Values.isObject(value) || Values.isPromise(value)) {
      throw mismatch(value, raw);
    } else if (Bytes.isBufferOrView(value) && SharedBytes.isTarget(raw)) {
      return SharedBytes.toJava(value, raw);
    } else if (raw == Instant.class) {
      return instant(value);
    } else if (raw.isArray()) {
      return array(list(value, Types.component(type), depth), raw);
    } else if (raw == List.class || raw == Collection.class || raw == Iterable.class) {
      return list(value, Types.argument(type, 0), depth);
    } else if (raw == Set.class) {
      return new LinkedHashSet<>(list(value, Types.argument(type, 0), depth));
    } else if (raw == Map.class) {
      return map(value, Types.argument(type, 0), Types.argument(type, 1), depth);
    } else if (raw.isRecord()) {
      return record(value, type, raw, depth);
    } else if (raw.isInterface() && !raw.isSealed()) {
      return BoundInterface.bind(new Handle(session, value), type);
    }
    throw mismatch(value, raw);
  }

  private Object nearest(Object value, Class<?> raw, int depth) {
    Object primitive = Scalars.nearest(value);
    if (primitive != null && raw.isInstance(primitive)) {
      return primitive;
    } else if (raw != Object.class) {
      throw mismatch(value, raw);
    }
    Class<?> target =
        switch (Values.toJavaString(session.helper("dataShapeOf", value))) {
          case "array", "set" -> List.class;
          case "map", "plain" -> Map.class;
          case "bytes" -> byte[].class;
          case "date" -> Instant.class;
          default -> JsValue.class;
        };
    return target == JsValue.class ? handle(value) : structured(value, target, target, depth);
  }

  private Instant instant(Object value) {
    Double time = Values.timeOf(value);
    if (time == null || time.isNaN()) {
      throw mismatch(value, Instant.class);
    }
    return Instant.ofEpochMilli(time.longValue());
  }

  private Throwable exception(Object value, Class<?> type) {
    Throwable exception = session.failures.toJava(value);
    if (!type.isInstance(exception)) {
      throw mismatch(value, type);
    }
    return exception;
  }

  private Object constant(Object value, Class<?> type) {
    Object constant = constantNamed(value, type);
    if (constant == null) {
      throw mismatch(value, type);
    }
    return constant;
  }

  static @Nullable Object constantNamed(Object value, Class<?> type) {
    for (Object constant : type.getEnumConstants()) {
      if (Values.isString(value)
          && Types.jsName((Enum<?>) constant).equalsIgnoreCase(Values.toJavaString(value))) {
        return constant;
      }
    }
    return null;
  }

  List<@Nullable Object> list(Object iterable, Type elementType, int depth) {
    Object array = session.helper("elementsOf", iterable);
    if (Values.isUndefined(array)) {
      throw mismatch(iterable, List.class);
    }
    List<@Nullable Object> list = new ArrayList<>();
    for (Object element : session.js.elements(array)) {
      list.add(convert(element, elementType, depth));
    }
    return list;
  }

  private static Object array(List<@Nullable Object> elements, Class<?> type) {
    Object array = Array.newInstance(type.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  private Object map(Object value, Type keyType, Type valueType, int depth) {
    boolean numbered = Number.class.isAssignableFrom(Types.raw(keyType));
    Object[] pairs = session.js.elements(session.helper("keysAndValuesOf", value, numbered));
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put(convert(pairs[i], keyType, depth), convert(pairs[i + 1], valueType, depth));
    }
    return map;
  }

  private Object record(Object value, Type type, Class<?> raw, int depth) {
    RecordShape shape = RecordShape.of(raw);
    @Nullable Object[] components = new Object[shape.components().size()];
    for (int i = 0; i < components.length; i++) {
      RecordShape.Component component = shape.components().get(i);
      Object property = session.js.get(value, component.name());
      try {
        components[i] = convert(property, Types.resolve(component.type(), type), depth);
      } catch (ClassCastException e) {
        throw depth > NAMED_DEPTH
            ? e
            : new ClassCastException(
                raw.getSimpleName() + "." + component.name() + ": " + e.getMessage());
      }
    }
    return shape.create(components);
  }

  private ClassCastException mismatch(Object value, Class<?> type) {
    String shown =
        Values.isPrimitive(value)
            ? Scalars.describe(value)
            : Values.toJavaString(session.helper("describe", value));
    String remedy = Values.isPromise(value) ? ". Declare a CompletableFuture to await it." : "";
    return new ClassCastException(
        "Cannot convert " + shown + " to " + type.getSimpleName() + remedy);
  }
}
