package dev.gangway.internal.bind.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.gangway.internal.bind.source.Fallback.Reason;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of a value as it crosses, and what else writers need to know of it.
 *
 * @param loss why it, or a type inside it, is {@code JsValue} or {@code Object}
 * @param numberEnum the enum that users see, if this number is a constant's value
 * @param lambdaArity how many parameters a lambda of this type has, or -1
 */
record JavaType(
    TypeName name, @Nullable Reason loss, @Nullable ClassName numberEnum, int lambdaArity) {
  static final JavaType VOID = of(TypeName.VOID);
  static final JavaType BYTES = of(byte[].class);

  private static final AnnotationSpec NULLABLE = AnnotationSpec.builder(Nullable.class).build();

  static JavaType of(TypeName name) {
    return new JavaType(name, null, null, -1);
  }

  static JavaType of(Class<?> type) {
    return of(TypeName.get(type));
  }

  /** Java can pass anything as an Object, and can do most with a JsValue that it receives. */
  static JavaType anything(Direction direction, Reason reason) {
    return new JavaType(
        direction == Direction.OUT ? Api.JS_VALUE : ClassName.OBJECT, reason, null, -1);
  }

  /** A value that only JavaScript can make. */
  static JavaType opaque() {
    return anything(Direction.OUT, Reason.NO_JAVA_FORM);
  }

  static JavaType generic(Class<?> raw, JavaType... arguments) {
    Reason loss = null;
    for (JavaType argument : arguments) {
      loss = Reason.worst(loss, argument.loss);
    }
    TypeName[] names = Stream.of(arguments).map(one -> one.boxed().name).toArray(TypeName[]::new);
    return new JavaType(ParameterizedTypeName.get(ClassName.get(raw), names), loss, null, -1);
  }

  JavaType named(TypeName other) {
    return new JavaType(other, loss, numberEnum, lambdaArity);
  }

  JavaType asLambda(int arity) {
    return new JavaType(name, loss, numberEnum, arity);
  }

  JavaType boxed() {
    return named(name.box());
  }

  JavaType nullableIf(boolean isNullable) {
    return isNullable && !name.isAnnotated() ? named(name.box().annotated(NULLABLE)) : this;
  }

  /** As a result. A JsValue can be undefined, so it is never null. */
  JavaType nullableResultIf(boolean isNullable) {
    return nullableIf(isNullable && !is(Api.JS_VALUE) && !is(TypeName.VOID));
  }

  boolean is(TypeName other) {
    return name.withoutAnnotations().equals(other);
  }

  /** The type that users see. */
  TypeName shown() {
    return numberEnum == null ? name : numberEnum.annotated(name.annotations());
  }

  /** The number alone, where no code can convert it. */
  JavaType raw() {
    return new JavaType(name, loss, null, lambdaArity);
  }

  TypeName erasure() {
    TypeName shown = shown().withoutAnnotations();
    return shown instanceof ParameterizedTypeName generic ? generic.rawType() : shown;
  }

  /** Java cannot make an array, and so varargs, of a type with arguments. */
  JavaType reifiable() {
    if (name instanceof ParameterizedTypeName generic) {
      TypeName[] wildcards = new TypeName[generic.typeArguments().size()];
      Arrays.fill(wildcards, WildcardTypeName.subtypeOf(Object.class));
      return named(ParameterizedTypeName.get(generic.rawType(), wildcards));
    }
    return raw();
  }

  /** Returns code that turns a variable of the shown type into what crosses. */
  CodeBlock toRaw(String variable) {
    if (numberEnum == null) {
      return CodeBlock.of("$N", variable);
    }
    return name.isAnnotated()
        ? CodeBlock.of("$1N == null ? null : $1N.value()", variable)
        : CodeBlock.of("$N.value()", variable);
  }

  /** Returns code that turns what crosses into the shown type. */
  CodeBlock fromRaw(CodeBlock value) {
    if (numberEnum == null) {
      return value;
    }
    return name.isAnnotated()
        ? CodeBlock.of(
            "$T.ofNullable($L).map($T::of).orElse(null)", Optional.class, value, numberEnum)
        : CodeBlock.of("$T.of($L)", numberEnum, value);
  }
}
