package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Values;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

  private record Ranked(Method method, boolean impossible, int miscount, long cost) {}

  private final Session session;
  private final IdentityHashMap<Object, String> shapes = new IdentityHashMap<>();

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
    for (int i = 0; i < taken; i++) {
      Type type = i < fixed ? types[i] : Types.component(types[fixed]);
      int cost = cost(arguments.get(i), Types.resolve(type, owner), 0);
      impossible |= cost >= IMPOSSIBLE;
      total += cost;
    }
    return new Ranked(method, impossible, Math.abs(taken - arguments.count()), total);
  }

  private int cost(Object value, Type type, int depth) {
    Class<?> raw = Types.raw(type);
    if (Values.isNullish(value)) {
      return raw.isPrimitive() ? IMPOSSIBLE : costOfNothing(raw);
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
      return costOfPrimitive(value, MethodType.methodType(raw).wrap().returnType());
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
    String kind =
        shapes.computeIfAbsent(value, _ -> Values.toJavaString(session.helper("shapeOf", value)));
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
    } else if (raw.isInterface() && !SharedBytes.isTarget(raw)) {
      return costOfInterface(value, kind, raw);
    }
    return IMPOSSIBLE;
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

  /** A record beats a map if it loses no property, and the one with the fewest gaps wins. */
  private int costOfRecord(Object value, Class<?> type) {
    List<String> names =
        RecordShape.of(type).components().stream().map(RecordShape.Component::name).toList();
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
