package dev.gangway.internal.generator;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * How values of one Java type cross between the languages.
 *
 * @param code a Java expression, with {@code %s} for an argument's index or for the result
 * @param typeScript the type that scripts see
 * @param readsBuffer whether the code looks at a buffer, which a script could detach or resize
 */
record Conversion(String code, String typeScript, boolean readsBuffer) {
  static final String ENGINE = "dev.gangway.internal.engine.";
  static final String ARGUMENTS = ENGINE + "Arguments";

  private static final String BYTE_RANGE = ENGINE + "values.ByteRange";
  private static final String BYTES = "ArrayBufferLike | ArrayBufferView";

  private Conversion(String code, String typeScript) {
    this(code, typeScript, false);
  }

  static Conversion ofParameter(Element parameter) {
    TypeMirror type = parameter.asType();
    String name = nameOf(type);
    return switch (name) {
      case "int" -> new Conversion("args.int32(%s)", "number");
      case "long", "java.lang.Long" -> new Conversion("args.int64(%s)", "number | bigint");
      case "double" -> new Conversion("args.number(%s)", "number");
      case "boolean" -> new Conversion("args.bool(%s)", "boolean");
      case "java.lang.String" -> new Conversion("args.string(%s)", "string");
      case "java.lang.Object" -> new Conversion("args.get(%s)", "unknown");
      case "java.lang.Object[]" -> new Conversion("js.elements(args.get(%s))", "unknown[]");
      case "java.lang.foreign.MemorySegment" -> new Conversion("args.bytes(%s)", BYTES, true);
      case "byte[]" -> new Conversion(BYTE_RANGE + ".of(args.get(%s)).toArray()", BYTES, true);
      case BYTE_RANGE -> new Conversion(BYTE_RANGE + ".of(args.get(%s))", BYTES, true);
      case ARGUMENTS -> new Conversion("args", "unknown[]");
      default ->
          new Conversion(
              "args.opaque(%s, " + name + ".class)",
              handle(
                  parameter,
                  type,
                  "take",
                  "int, long, double, boolean, String, byte[], ByteRange, MemorySegment, Object[]"));
    };
  }

  static Conversion ofResult(Element method, TypeMirror type) {
    return switch (nameOf(type)) {
      case "void" -> new Conversion("%s", "void");
      case "int", "long", "double", "java.lang.Long" -> new Conversion("%s", "number");
      case "boolean" -> new Conversion("%s", "boolean");
      case "java.lang.String" -> new Conversion("%s", "string");
      case "java.math.BigInteger" -> new Conversion("%s", "bigint");
      case "java.lang.Object" -> new Conversion("%s", "unknown");
      case "byte[]" -> new Conversion(ENGINE + "Bytes.newArrayBuffer(js, %s)", "ArrayBuffer");
      case "java.util.List", "java.util.Set" -> ofCollection(method, (DeclaredType) type);
      default ->
          new Conversion(
              ENGINE + "Values.opaque(%s)",
              handle(
                  method,
                  type,
                  "return",
                  "void, int, long, double, boolean, String, BigInteger, byte[], List, Set"));
    };
  }

  private static Conversion ofCollection(Element method, DeclaredType type) {
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    Conversion element = arguments.isEmpty() ? null : ofResult(method, arguments.getFirst());
    if (element == null || !element.code.equals("%s")) {
      throw new Refusal(
          method, "A binding cannot return " + type + ". Use elements of String, Long or Object.");
    }
    return new Conversion("js.newArray(%s)", element.typeScript + "[]");
  }

  /** One of Gangway's own classes travels as a handle, which scripts can only pass back. */
  private static String handle(Element place, TypeMirror type, String verb, String choices) {
    if (type instanceof DeclaredType declared
        && declared.getTypeArguments().isEmpty()
        && nameOf(type).startsWith("dev.gangway.")) {
      return "JavaHandle<'" + declared.asElement().getSimpleName() + "'>";
    }
    throw new Refusal(
        place,
        "A binding cannot %s %s. Use %s, Object, or a class of Gangway's as a handle."
            .formatted(verb, nameOf(type), choices));
  }

  /** Returns the name of a type without its annotations and type arguments. */
  static String nameOf(TypeMirror type) {
    return switch (type) {
      case ArrayType array -> nameOf(array.getComponentType()) + "[]";
      case DeclaredType declared -> declared.asElement().toString();
      default -> type.toString();
    };
  }

  static boolean isNullable(TypeMirror type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(mark -> mark.getAnnotationType().asElement().toString().endsWith(".Nullable"));
  }
}
