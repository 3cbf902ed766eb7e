package dev.gangway.internal.bind.source;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.TypeName;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Chooses the Java types of strings, numbers and enums. */
final class Scalars {
  /** An enum's initializer must fit in one method. */
  private static final int MOST_CONSTANTS = 1000;

  private final Shapes shapes;
  private final TypeRegistry registry;

  Scalars(Shapes shapes, TypeRegistry registry) {
    this.shapes = shapes;
    this.registry = registry;
  }

  /** Returns the type for all the strings among the alternatives of a type. */
  JavaType strings(int whole, List<Integer> leaves, String hint) {
    List<Shape> values = leaves.stream().map(shapes::get).toList();
    if (values.stream().anyMatch(value -> value.literal() == null)) {
      return JavaType.of(String.class);
    }
    Set<String> texts = values.stream().map(Literals::textOf).collect(toSet());
    if (texts.size() < 2 || !fitsEnum(texts)) {
      return JavaType.of(String.class);
    }
    Shape title = shapes.namedUnion(whole, leaves);
    List<Object> key = List.of(title == null ? "" : String.valueOf(title.name()), texts);
    return JavaType.of(registry.typeOf(key, shapes.enumOf(leaves, title), hint));
  }

  /** The runtime finds a constant without regard to case. */
  private static boolean fitsEnum(Set<String> texts) {
    Set<String> inAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    inAnyCase.addAll(texts);
    return inAnyCase.size() == texts.size() && texts.size() <= MOST_CONSTANTS;
  }

  JavaType numbers(List<Integer> leaves) {
    boolean areInts = leaves.stream().map(shapes::get).allMatch(Literals::isInt);
    return JavaType.of(areInts ? TypeName.INT : TypeName.DOUBLE);
  }

  /** Returns a TypeScript enum's type, or the types of its values if Java has no such enum. */
  List<JavaType> declaredEnum(int id) {
    List<Shape> values =
        shapes.get(id).properties().stream().map(member -> shapes.get(member.type())).toList();
    Set<String> texts = values.stream().map(Literals::textOf).collect(toSet());
    boolean fits = values.size() <= MOST_CONSTANTS && fitsEnum(texts);
    if (fits && values.stream().allMatch(value -> value.kind() == Kind.STRING)) {
      return List.of(JavaType.of(registry.typeOf(id, "")));
    } else if (fits && values.stream().allMatch(Literals::isInt)) {
      return List.of(new JavaType(TypeName.INT, null, registry.typeOf(id, ""), -1));
    }
    return values.stream()
        .map(value -> JavaType.of(value.kind() == Kind.STRING ? String.class : double.class))
        .distinct()
        .toList();
  }

  /** Buffers share memory both ways. Java has none for unsigned numbers, so those are only read. */
  static JavaType typedArray(Shape shape, Direction direction) {
    return switch (String.valueOf(shape.name())) {
      case "Int16Array" -> JavaType.of(ShortBuffer.class);
      case "Int32Array" -> JavaType.of(IntBuffer.class);
      case "BigInt64Array" -> JavaType.of(LongBuffer.class);
      case "Float32Array" -> JavaType.of(FloatBuffer.class);
      case "Float64Array" -> JavaType.of(DoubleBuffer.class);
      case "Uint16Array" ->
          direction == Direction.OUT ? JavaType.of(int[].class) : JavaType.opaque();
      case "Uint32Array" ->
          direction == Direction.OUT ? JavaType.of(long[].class) : JavaType.opaque();
      default -> JavaType.opaque();
    };
  }
}
