package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.internal.embed.types.BeanShape;
import dev.gangway.internal.embed.types.Family;
import dev.gangway.internal.embed.types.RecordShape;
import dev.gangway.internal.embed.types.Types;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.NumberArrays;
import dev.gangway.internal.spi.Converter;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Orders a Java method's overloads by how well a script's arguments fit them. It converts nothing,
 * since converting can use up an iterator or take over a promise. An instance serves one call.
 */
final class Overloads {
  // What it costs to pass a value. Its natural types cost less than any of these.
  private static final int STRUCTURE = 100;
  private static final int ANYTHING = 200;
  private static final int FORCED = 300;
  private static final int IMPOSSIBLE = 100_000;

  /** How far into nested arrays to look. */
  private static final int DEPTH_LIMIT = 4;

  // The natural types of each kind of value, best first.
  private static final List<Class<?>> TEXT = List.of(String.class, Enum.class, Character.class);
  private static final List<Class<?>> NUMBER =
      List.of(
          Integer.class,
          Long.class,
          Double.class,
          Float.class,
          Short.class,
          Byte.class,
          BigInteger.class);
  private static final List<Class<?>> BIG_INT =
      List.of(BigInteger.class, Long.class, Integer.class, Short.class, Byte.class);
  private static final List<Class<?>> BYTES =
      List.of(byte[].class, ByteBuffer.class, MemorySegment.class);
  private static final List<Class<?>> ARRAY =
      List.of(List.class, Object[].class, Collection.class, Iterable.class, Set.class);
  private static final List<Class<?>> SET =
      List.of(Set.class, Collection.class, Iterable.class, List.class, Object[].class);

  private record Ranked(
      Method method, boolean impossible, int miscount, boolean needsFamily, long cost) {}

  private final Session session;
  private final IdentityHashMap<Object, String> shapes = new IdentityHashMap<>();

  /** Whether the overload being ranked takes a value as a type of some {@link Family}. */
  private boolean needsFamily;

  Overloads(Session session) {
    this.session = session;
  }

  /** Returns the best first. Those that fit equally stay in their order. */
  List<Method> rank(List<Method> overloads, Type owner, Arguments arguments) {
    List<Ranked> ranked = new ArrayList<>();
    for (Method method : overloads) {
      ranked.add(rank(method, owner, arguments));
    }
    ranked.sort(
        Comparator.comparing(Ranked::impossible)
            .thenComparingInt(Ranked::miscount)
            // Applications rely on the basic types being chosen, even Object.
            .thenComparing(Ranked::needsFamily)
            .thenComparingLong(Ranked::cost)
            .thenComparing(one -> one.method.isVarArgs()));
    return ranked.stream().map(Ranked::method).toList();
  }

  private Ranked rank(Method method, Type owner, Arguments arguments) {
    Type[] types = method.getGenericParameterTypes();
    int fixed = method.isVarArgs() ? types.length - 1 : types.length;
    int taken = method.isVarArgs() ? Math.max(fixed, arguments.count()) : fixed;
    long total = 0;
    boolean impossible = false;
    needsFamily = false;
    for (int i = 0; i < taken; i++) {
      Type type = i < fixed ? types[i] : Types.component(types[fixed]);
      int cost = cost(arguments.get(i), Types.resolve(type, owner), 0);
      impossible |= cost >= IMPOSSIBLE;
      total += cost;
    }
    return new Ranked(method, impossible, Math.abs(taken - arguments.count()), needsFamily, total);
  }

  private int cost(Object value, Type type, int depth) {
    return cost(value, type, depth, null);
  }

  private int cost(Object value, Type type, int depth, @Nullable Converter applied) {
    Class<?> raw = Types.raw(type);
    Converter converter = session.converterOf(raw, applied);
    if (Values.isNullish(value)) {
      return raw.isPrimitive() ? IMPOSSIBLE : costOfNothing(raw);
    } else if (converter != null && depth <= 2 * DEPTH_LIMIT) {
      return 1 + cost(value, converter.form(), depth + 1, converter);
    } else if (raw == Optional.class) {
      return 1 + cost(value, Types.argument(type, 0), depth);
    } else if (Values.isPromise(value) && Types.isFuture(raw)) {
      return 0;
    } else if (Types.isFuture(raw)) {
      return FORCED + cost(value, Types.argument(type, 0), depth);
    } else if (raw == Object.class || raw == JsValue.class) {
      return raw == Object.class ? ANYTHING : ANYTHING + 1;
    } else if (raw == Number.class) {
      return Values.isNumber(value) || Values.isBigInt(value) ? STRUCTURE : IMPOSSIBLE;
    } else if (Values.isPrimitive(value)) {
      int cost = costOfPrimitive(value, Types.boxed(raw));
      return cost < IMPOSSIBLE || ToJava.isScalar(raw) ? cost : costInFamily(value, raw);
    } else if (raw.isInstance(session.js.hostObject(value))) {
      return 0;
    }
    return ToJava.isScalar(raw) || raw.isEnum() || Values.isPromise(value)
        ? IMPOSSIBLE
        : costOfObject(value, type, raw, depth);
  }

  private static int costOfNothing(Class<?> type) {
    return type == Optional.class ? 0 : type == Object.class || type == JsValue.class ? 2 : 1;
  }

  private static int costOfPrimitive(Object value, Class<?> type) {
    if (Throwable.class.isAssignableFrom(type)) {
      return FORCED;
    } else if (type.isEnum()) {
      return ToJava.constantNamed(value, type) == null ? IMPOSSIBLE : TEXT.indexOf(Enum.class);
    } else if (Scalars.convert(value, type) == null) {
      return IMPOSSIBLE;
    }
    List<Class<?>> natural =
        Values.isString(value) ? TEXT : Values.isBigInt(value) ? BIG_INT : NUMBER;
    return Math.max(natural.indexOf(type), 0);
  }

  private int costOfObject(Object value, Type type, Class<?> raw, int depth) {
    String kind = shapeOf(value);
    if (SharedBytes.isTarget(raw) && (kind.equals("bytes") || kind.equals("numbers"))) {
      return BYTES.indexOf(raw) + (kind.equals("bytes") ? 0 : ANYTHING - BYTES.size());
    } else if (raw.isArray() || ARRAY.contains(raw)) {
      return costOfElements(value, kind, type, depth);
    } else if (raw == Instant.class) {
      return kind.equals("date") ? 0 : IMPOSSIBLE;
    } else if (Throwable.class.isAssignableFrom(raw)) {
      return kind.equals("error") ? 0 : FORCED;
    } else if (raw == Map.class) {
      return switch (kind) {
        case "map" -> 0;
        case "plain" -> STRUCTURE;
        default -> FORCED;
      };
    } else if (raw.isRecord()) {
      return kind.equals("plain") || kind.equals("instance") ? costOfRecord(value, raw) : FORCED;
    } else if (raw.isInterface() && !SharedBytes.isTarget(raw) && raw != Path.class) {
      int cost = Types.isJdk(raw) ? costInFamily(value, raw) : IMPOSSIBLE;
      return cost < IMPOSSIBLE ? cost : costOfInterface(value, kind, raw);
    }
    return costInFamily(value, raw);
  }

  private int costInFamily(Object value, Class<?> type) {
    int cost =
        switch (Family.of(type)) {
          // Nearly any string is a path.
          case PATH -> Families.parse(session, value, type) == null ? IMPOSSIBLE : 1;
          case VALUE -> Families.parse(session, value, type) == null ? IMPOSSIBLE : 0;
          case NUMBERS -> costOfNumbers(value, NumberBuffers.elementOf(type));
          case INPUT, OUTPUT, SEQUENCE -> costOfStream(value, type);
          case BEAN -> costOfBean(value, type);
          case NONE -> IMPOSSIBLE;
        };
    needsFamily |= cost < IMPOSSIBLE;
    return cost;
  }

  private int costOfNumbers(Object value, Class<?> element) {
    if (Values.isPrimitive(value)) {
      return element == char.class && Values.isString(value) ? 2 : IMPOSSIBLE;
    }
    return NumberArrays.elementOf(value) == element
        ? 0
        : 1 + costOfElements(value, shapeOf(value), element.arrayType(), 0);
  }

  /** A stream of bytes suits Java's byte streams best, and anything else a sequence. */
  private int costOfStream(Object value, Class<?> type) {
    if (!ScriptStreams.of(session).fits(value, type)) {
      return IMPOSSIBLE;
    }
    boolean isOfBytes = Boolean.FALSE.equals(session.js.get(value, "readableObjectMode"));
    return isOfBytes == type.isInterface() ? 1 : 0;
  }

  private int costOfBean(Object value, Class<?> type) {
    if (Values.isPrimitive(value) || Values.isArray(value)) {
      return IMPOSSIBLE;
    }
    return costOfProperties(
        value, BeanShape.of(type).writable().stream().map(BeanShape.Property::name).toList());
  }

  private String shapeOf(Object value) {
    return shapes.computeIfAbsent(
        value, _ -> Values.toJavaString(session.helper("shapeOf", value)));
  }

  private int costOfElements(Object value, String kind, Type type, int depth) {
    Class<?> raw = Types.raw(type);
    int place = (kind.equals("set") ? SET : ARRAY).indexOf(raw.isArray() ? Object[].class : raw);
    Type element = raw.isArray() ? Types.component(type) : Types.argument(type, 0);
    return switch (kind) {
      case "array", "set" -> place + ARRAY.size() * costOfSample(value, element, depth);
      case "numbers" ->
          Types.raw(element)
                  .getName()
                  .equals(Values.toJavaString(session.helper("elementOf", value)))
              ? 0
              : STRUCTURE + place;
      case "iterable" -> STRUCTURE + place;
      case "bytes", "map" -> FORCED + place;
      default -> IMPOSSIBLE;
    };
  }

  /** Scaled so that any collection that can hold the elements beats a plain {@code Object}. */
  private int costOfSample(Object collection, Type element, int depth) {
    int worst = 0;
    if (depth < DEPTH_LIMIT) {
      for (Object one : session.js.elements(session.helper("sampleOf", collection))) {
        worst = Math.max(worst, cost(one, element, depth + 1));
      }
    }
    return worst >= IMPOSSIBLE ? IMPOSSIBLE : Math.min(worst, NUMBER.size()) + worst / STRUCTURE;
  }

  private int costOfRecord(Object value, Class<?> type) {
    return costOfProperties(
        value,
        RecordShape.of(type).components().stream().map(RecordShape.Component::name).toList());
  }

  /** A record beats a map if it loses no property, and the one with the fewest gaps wins. */
  private int costOfProperties(Object value, List<String> names) {
    int found = count(value, names);
    int lost = ((Number) session.helper("countKeys", value)).intValue() - found;
    int gaps = Math.min(names.size() - found, STRUCTURE - 1);
    return lost > 0 || found == 0 ? FORCED + Math.max(lost, 0) * STRUCTURE + gaps : gaps;
  }

  private int costOfInterface(Object value, String kind, Class<?> type) {
    if (kind.equals("function") && Types.hasOneName(type)) {
      // Of Runnable and Consumer, the one with as many parameters as the function declares.
      int declared = session.js.get(value, "length") instanceof Integer length ? length : 0;
      int parameters = Types.abstractMethods(type).getFirst().getParameterCount();
      return Math.min(Math.abs(parameters - declared), STRUCTURE - 1);
    }
    List<String> names =
        Types.abstractMethods(type).stream()
            .map(method -> Types.jsName(method, method.getName()))
            .distinct()
            .toList();
    int missing = names.size() - count(value, names);
    return missing == 0 && !names.isEmpty() ? 1 : FORCED + missing;
  }

  private int count(Object value, List<String> names) {
    return (int)
        names.stream().filter(name -> Values.isTruthy(session.helper("has", value, name))).count();
  }
}
