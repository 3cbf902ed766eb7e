package dev.gangway.internal.bind.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import dev.gangway.internal.bind.model.Signature;
import dev.gangway.internal.bind.source.Fallback.Reason;
import dev.gangway.internal.bind.source.Usage.Role;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses Java types for shapes. Each method takes a hint, which names any type that has to be
 * generated for a shape with no name.
 */
final class TypeMapper {
  /** How many overloads one union may cause. */
  private static final int MOST_ALTERNATIVES = 12;

  /** Ends a type that contains itself, as JSON's does. */
  private static final int DEEPEST_CONTAINER = 4;

  private final Shapes shapes;
  private final Usage usage;
  private final TypeRegistry registry;
  private final Scalars scalars;
  private int depth;

  TypeMapper(Shapes shapes, Usage usage, TypeRegistry registry) {
    this.shapes = shapes;
    this.usage = usage;
    this.registry = registry;
    scalars = new Scalars(shapes, registry);
  }

  /** Returns the type of a result, with its nullness. */
  JavaType result(int id, Direction direction, String hint) {
    return single(id, direction, hint).nullableResultIf(admitsNull(id));
  }

  /** Returns the type of a variable, which unlike a result cannot be void. */
  JavaType value(int id, Direction direction, String hint) {
    JavaType type = single(id, direction, hint);
    return type.is(TypeName.VOID) ? JavaType.of(Void.class) : type;
  }

  boolean admitsNull(int id) {
    return shapes.choice(id).isNullable() || isAny(id);
  }

  boolean isAny(int id) {
    return !leavesOf(id, Kind.ANY).isEmpty();
  }

  /** Returns one type for all of a shape's values but null, or void if it has no others. */
  JavaType single(int id, Direction direction, String hint) {
    List<Integer> leaves = shapes.choice(id).leaves();
    List<Integer> promises = leavesOf(id, Kind.PROMISE);
    boolean mayBePlain = promises.size() < leaves.size() || shapes.choice(id).hasUndefined();
    if (shapes.isConflict(id)) {
      mentionParts(id, direction, hint);
      return JavaType.anything(direction, Reason.NO_JAVA_FORM);
    } else if (!promises.isEmpty() && mayBePlain && direction != Direction.BOTH) {
      // A future takes a plain value too, and Java is free never to give a promise.
      List<Integer> plain = leaves.stream().filter(leaf -> !promises.contains(leaf)).toList();
      return direction == Direction.IN
          ? single(shapes.union(plain), direction, hint)
          : future(shapes.union(concat(plain, elementsOf(promises, 0))), direction, hint);
    }
    Integer base = direction == Direction.OUT && leaves.size() > 1 ? commonBase(leaves) : null;
    List<JavaType> types = distinctTypes(id, direction, hint, true);
    if (base != null) {
      return object(base, direction, hint);
    } else if (types.size() <= 1) {
      return types.isEmpty() ? JavaType.VOID : types.get(0);
    }
    return types.stream().allMatch(TypeMapper::isNumber)
        ? JavaType.of(Number.class)
        : JavaType.anything(direction, Reason.NO_JAVA_FORM);
  }

  /** Returns the types that overloads take for a shape, which differ in their erasures. */
  List<JavaType> alternatives(int id, String hint) {
    if (shapes.isConflict(id)) {
      return List.of(single(id, Direction.IN, hint));
    }
    List<JavaType> types = distinctTypes(id, Direction.IN, hint, false);
    return types.isEmpty() || types.size() > MOST_ALTERNATIVES
        ? List.of(value(id, Direction.IN, hint))
        : types;
  }

  /** Generates the named types within a union, so that users can make them or convert to them. */
  private void mentionParts(int union, Direction direction, String hint) {
    for (int part : shapes.get(union).parts()) {
      if (shapes.get(part).name() != null) {
        nested(direction, () -> single(part, direction, hint));
      }
    }
  }

  private List<JavaType> distinctTypes(int id, Direction direction, String hint, boolean asOne) {
    if (isAny(id)) {
      return List.of(JavaType.anything(direction, Reason.UNTYPED));
    }
    Map<Kind, List<Integer>> byKind =
        shapes.choice(id).leaves().stream()
            .collect(groupingBy(leaf -> shapes.get(leaf).kind(), LinkedHashMap::new, toList()));
    if (byKind.containsKey(Kind.BYTES)) {
      byKind.remove(Kind.FOREIGN_BYTES);
    }
    if (direction == Direction.IN && byKind.size() > 1) {
      byKind.remove(Kind.SYMBOL);
    }
    Map<TypeName, JavaType> types = new LinkedHashMap<>();
    byKind.forEach(
        (kind, leaves) -> {
          for (JavaType type : typesOf(id, kind, leaves, direction, hint, asOne)) {
            types.merge(type.erasure(), type, TypeMapper::either);
          }
        });
    return List.copyOf(types.values());
  }

  private static JavaType either(JavaType first, JavaType second) {
    return first.equals(second) ? first : JavaType.opaque().named(first.reifiable().name());
  }

  private List<JavaType> typesOf(
      int whole, Kind kind, List<Integer> leaves, Direction direction, String hint, boolean asOne) {
    return switch (kind) {
      case OBJECT -> objects(whole, leaves, direction, hint, asOne);
      case ENUM -> leaves.stream().flatMap(leaf -> scalars.declaredEnum(leaf).stream()).toList();
      case NUMBERS ->
          leaves.stream().map(leaf -> Scalars.typedArray(shapes.get(leaf), direction)).toList();
      case ITERABLE ->
          Stream.of(Kind.ITERATOR, Kind.LIST)
              .limit(asOne ? 1 : 2)
              .map(form -> typeOf(form, leaves, direction, hint))
              .toList();
      case STRING -> List.of(scalars.strings(whole, leaves, hint));
      default -> List.of(typeOf(kind, leaves, direction, hint));
    };
  }

  private JavaType typeOf(Kind kind, List<Integer> leaves, Direction direction, String hint) {
    // Java's sets, maps and bytes become arrays, objects and Buffers, so some types are only read.
    boolean isRead = direction == Direction.OUT;
    IntFunction<JavaType> part = i -> element(shapes.union(elementsOf(leaves, i)), direction, hint);
    return switch (kind) {
      case NUMBER -> scalars.numbers(leaves);
      case BOOLEAN -> JavaType.of(TypeName.BOOLEAN);
      case BIGINT -> JavaType.of(BigInteger.class);
      case BYTES -> JavaType.BYTES;
      case FOREIGN_BYTES -> isRead ? JavaType.BYTES : JavaType.opaque();
      case DATE -> JavaType.of(Instant.class);
      case ERROR -> JavaType.of(Throwable.class);
      case READABLE -> JavaType.of(InputStream.class);
      case WRITABLE -> JavaType.of(OutputStream.class);
      case PROMISE -> future(shapes.union(elementsOf(leaves, 0)), direction, hint);
      case LIST -> JavaType.generic(List.class, part.apply(0));
      case ITERATOR -> JavaType.generic(Iterator.class, part.apply(0));
      case PUBLISHER -> JavaType.generic(Flow.Publisher.class, part.apply(0)).asLambda(1);
      case DICTIONARY -> JavaType.generic(Map.class, JavaType.of(String.class), part.apply(0));
      case SET -> isRead ? JavaType.generic(Set.class, part.apply(0)) : JavaType.opaque();
      case MAP ->
          isRead ? JavaType.generic(Map.class, part.apply(0), part.apply(1)) : JavaType.opaque();
      case UNREAD -> JavaType.anything(direction, Reason.NO_JAVA_FORM);
      default -> JavaType.opaque();
    };
  }

  private JavaType future(int value, Direction direction, String hint) {
    return JavaType.generic(
        CompletableFuture.class, nested(direction, () -> result(value, direction, hint)));
  }

  /** Java may pass a container of any narrower type, such as integers for numbers. */
  private JavaType element(int id, Direction direction, String hint) {
    JavaType type = nested(direction, () -> value(id, direction, hint + "Item")).boxed();
    boolean isNullable = admitsNull(id);
    if (direction == Direction.IN && type.is(ClassName.OBJECT)) {
      return type.named(WildcardTypeName.subtypeOf(Object.class));
    } else if (direction == Direction.IN
        && (type.is(TypeName.DOUBLE.box()) || type.is(ClassName.get(Number.class)))) {
      type = JavaType.of(Number.class);
    } else if (direction != Direction.IN || !(type.name() instanceof ParameterizedTypeName)) {
      return type.nullableResultIf(isNullable);
    }
    return type.named(WildcardTypeName.subtypeOf(type.nullableIf(isNullable).name()));
  }

  private JavaType nested(Direction direction, Supplier<JavaType> inner) {
    if (depth == DEEPEST_CONTAINER) {
      return JavaType.anything(direction, Reason.NO_JAVA_FORM);
    }
    depth++;
    JavaType type = inner.get();
    depth--;
    return type;
  }

  /** Records are merged where one type is needed, and where they have no names to tell them by. */
  private List<JavaType> objects(
      int whole, List<Integer> leaves, Direction direction, String hint, boolean asOne) {
    List<Integer> data = leaves.stream().filter(leaf -> usage.role(leaf) == Role.DATA).toList();
    List<Integer> merged =
        data.stream().filter(leaf -> asOne || shapes.get(leaf).name() == null).toList();
    List<Integer> objects = new ArrayList<>(leaves);
    if (merged.size() > 1) {
      objects.removeAll(merged);
      objects.add(merge(whole, merged));
    }
    if (data.size() > 1
        && data.stream().allMatch(leaf -> usage.direction(leaf) == Direction.BOTH)) {
      // What was received in its merged form can be passed back.
      objects.add(merge(whole, data));
    }
    List<JavaType> types = new ArrayList<>();
    for (int object : objects) {
      types.add(object(object, direction, hint));
      for (int view : shapes.get(object).views()) {
        if (!asOne && data.contains(object) && shapes.get(view).kind() == Kind.DICTIONARY) {
          types.add(single(view, direction, hint));
        }
      }
    }
    return types;
  }

  private int merge(int whole, List<Integer> objects) {
    int merged = shapes.merge(objects, shapes.namedUnion(whole, objects));
    usage.noteMerge(merged, objects);
    return merged;
  }

  private JavaType object(int id, Direction direction, String hint) {
    Shape shape = shapes.get(id);
    Role role = usage.role(id);
    if (role == Role.DATA && shape.properties().size() > Shapes.MOST_COMPONENTS) {
      return JavaType.anything(direction, Reason.NO_JAVA_FORM);
    } else if (role != Role.CALLBACK) {
      return JavaType.of(registry.typeOf(id, hint));
    }
    Signature signature = shape.fullestCall();
    boolean isRunnable =
        signature.parameters().isEmpty() && shapes.choice(signature.result()).leaves().isEmpty();
    // Callbacks that are declared alike share an interface, so that off() takes what on() took.
    Object key =
        List.of(
            shape.name() == null ? "" : id,
            signature.parameters(),
            signature.result(),
            usage.direction(id));
    return JavaType.of(isRunnable ? ClassName.get(Runnable.class) : registry.typeOf(key, id, hint))
        .asLambda(signature.parameters().size());
  }

  private @Nullable Integer commonBase(List<Integer> leaves) {
    Set<Integer> common = ancestry(leaves.get(0), new LinkedHashSet<>());
    leaves.forEach(leaf -> common.retainAll(ancestry(leaf, new HashSet<>())));
    return common.stream().findFirst().orElse(null);
  }

  private Set<Integer> ancestry(int id, Set<Integer> found) {
    if (shapes.get(id).kind() == Kind.OBJECT && usage.role(id) == Role.LIVE && found.add(id)) {
      usage.liveBases(id).forEach(base -> ancestry(base, found));
    }
    return found;
  }

  private List<Integer> leavesOf(int id, Kind kind) {
    return shapes.choice(id).leaves().stream()
        .filter(leaf -> shapes.get(leaf).kind() == kind)
        .toList();
  }

  private List<Integer> elementsOf(List<Integer> containers, int index) {
    return containers.stream().map(container -> shapes.get(container).parts().get(index)).toList();
  }

  private static List<Integer> concat(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static boolean isNumber(JavaType type) {
    return type.is(TypeName.INT)
        || type.is(TypeName.DOUBLE)
        || type.is(ClassName.get(BigInteger.class));
  }
}
