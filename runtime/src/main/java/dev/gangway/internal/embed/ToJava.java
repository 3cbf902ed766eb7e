package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.internal.embed.types.Converters;
import dev.gangway.internal.embed.types.Family;
import dev.gangway.internal.embed.types.Mismatches;
import dev.gangway.internal.embed.types.RecordShape;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.spi.Converter;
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

  @Nullable Object convert(Object value, Type type, int depth) {
    return convert(value, type, depth, null);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The caller declared a future, and gets it.
  private @Nullable Object convert(
      Object value, Type type, int depth, @Nullable Converter applied) {
    Class<?> raw = Types.raw(type);
    Converter converter = session.converterOf(raw, applied);
    if (converter != null && !Values.isNullish(value) && depth <= DEPTH_LIMIT) {
      Object form = convert(value, converter.form(), depth + 1, converter);
      return Converters.fromForm(converter, form, raw);
    } else if (raw == void.class || raw == Void.class) {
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
      return ofFamily(value, type, depth);
    } else if (Bytes.isBufferOrView(value) && SharedBytes.isTarget(raw)) {
      return SharedBytes.toJava(value, raw);
    } else if (raw == Instant.class) {
      return instant(value);
    } else if (raw.isArray()) {
      return array(value, type, depth);
    } else if (raw == List.class || raw == Collection.class || raw == Iterable.class) {
      return list(value, Types.argument(type, 0), depth);
    } else if (raw == Set.class) {
      return new LinkedHashSet<>(list(value, Types.argument(type, 0), depth));
    } else if (raw == Map.class) {
      return map(value, Types.argument(type, 0), Types.argument(type, 1), depth);
    } else if (raw.isRecord()) {
      return record(value, type, raw, depth);
    } else if (raw.isInterface() && !raw.isSealed()) {
      return bind(value, type, raw, depth);
    }
    return ofFamily(value, type, depth);
  }

  private Object bind(Object value, Type type, Class<?> raw, int depth) {
    if (!Types.isJdk(raw)) {
      session.noticeBinding(raw);
    } else if (Family.of(raw) == Family.SEQUENCE && ScriptStreams.of(session).fits(value, raw)) {
      return ofFamily(value, type, depth);
    }
    return BoundInterface.bind(new Handle(session, value), type);
  }

  private Object ofFamily(Object value, Type type, int depth) {
    Object result = Families.toJava(session, value, type, depth);
    if (result == null) {
      throw mismatch(value, Types.raw(type));
    }
    return result;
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

  Object array(Object iterable, Type type, int depth) {
    Class<?> element = Types.raw(type).getComponentType();
    Object copy = session.copiesInBulk(element) ? PrimitiveArrays.toJava(iterable, element) : null;
    if (copy != null) {
      return copy;
    }
    List<@Nullable Object> elements = list(iterable, Types.component(type), depth);
    Object array = Array.newInstance(element, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  private Object map(Object value, Type keyType, Type valueType, int depth) {
    Converter ofKeys = session.converterOf(Types.raw(keyType), null);
    boolean numbered =
        Number.class.isAssignableFrom(
            ofKeys == null ? Types.raw(keyType) : Types.boxed(ofKeys.form()));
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
        throw Mismatches.within(raw, component.name(), e, depth);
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
