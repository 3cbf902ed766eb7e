package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.gangway.internal.bind.model.Signature;
import dev.gangway.internal.bind.model.Signature.Parameter;
import dev.gangway.internal.bind.source.Method.Argument;
import dev.gangway.internal.bind.source.Method.Target;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the interfaces that lambdas implement. */
final class CallbackWriter {
  private final Shapes shapes;
  private final Usage usage;
  private final TypeMapper types;
  private final Tally tally;

  CallbackWriter(Shapes shapes, Usage usage, TypeMapper types, Tally tally) {
    this.shapes = shapes;
    this.usage = usage;
    this.types = types;
    this.tally = tally;
  }

  TypeSpec.Builder write(ClassName name, int id) {
    Direction direction = usage.direction(id);
    Signature signature = shapes.get(id).fullestCall();
    Method method =
        new Method(
            "call",
            new Target("call", "call", false, signature.doc(), signature.source()),
            arguments(signature, direction.reversed(), name.simpleName()),
            result(signature.result(), direction, name.simpleName() + "Result"),
            null);
    tally.count(name, "call", method.loss(), signature.source());
    MethodSpec.Builder spec = method.toSpec();
    if (direction == Direction.IN) {
      spec.addException(Exception.class);
    }
    return TypeSpec.interfaceBuilder(name)
        .addJavadoc(new Javadoc(shapes.get(id).doc()).ofType())
        .addAnnotation(FunctionalInterface.class)
        .addMethod(spec.build());
  }

  /** Boxed, since a missing argument would otherwise throw in the package's own code. */
  private List<Argument> arguments(Signature signature, Direction direction, String owner) {
    List<Argument> arguments = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    boolean isErrorFirst = false;
    for (Parameter parameter : signature.parameters()) {
      String hint = owner + Names.capitalized(parameter.name());
      JavaType type = types.value(parameter.type(), direction, hint).raw().boxed();
      // Node's callbacks get either an error or the rest, whatever their declarations say.
      isErrorFirst |= arguments.isEmpty() && type.is(ClassName.get(Throwable.class));
      boolean isNullable =
          types.admitsNull(parameter.type()) || (isErrorFirst && signature.parameters().size() > 1);
      arguments.add(
          new Argument(
              Names.claim(Names.variable(parameter.name()), taken),
              parameter.name(),
              (parameter.rest() ? type.reifiable() : type).nullableResultIf(isNullable),
              parameter.rest(),
              null));
    }
    return arguments;
  }

  /** Java's null is JavaScript's null, so a result that may be undefined is an Optional. */
  private JavaType result(int id, Direction direction, String hint) {
    JavaType type = types.single(id, direction, hint).raw();
    Shapes.Choice choice = shapes.choice(id);
    return choice.hasUndefined() && !choice.hasNull() && !type.is(TypeName.VOID)
        ? JavaType.generic(Optional.class, type)
        : type.nullableResultIf(types.admitsNull(id));
  }
}
