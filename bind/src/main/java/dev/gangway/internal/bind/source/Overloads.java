package dev.gangway.internal.bind.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.gangway.internal.bind.model.Doc;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Signature;
import dev.gangway.internal.bind.model.Signature.Parameter;
import dev.gangway.internal.bind.source.Fallback.Reason;
import dev.gangway.internal.bind.source.Method.Argument;
import dev.gangway.internal.bind.source.Method.Target;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns a function's signatures into methods: one for each choice of parameters and their types.
 */
final class Overloads {
  /** For one signature, before those that take ByteBuffers are added. */
  private static final int MOST_OVERLOADS = 32;

  private final Shapes shapes;
  private final TypeMapper types;

  Overloads(Shapes shapes, TypeMapper types) {
    this.shapes = shapes;
    this.types = types;
  }

  /** The target's comment serves the signatures that have none. */
  List<Method> of(String name, Target target, List<Signature> signatures, String hint) {
    List<Method> methods = new ArrayList<>();
    for (Signature signature : signatures) {
      Doc doc = signature.doc() == null ? target.doc() : signature.doc();
      Target own =
          new Target(
              target.member(), target.jsName(), target.constructs(), doc, signature.source());
      methods.addAll(expand(name, own, signature, signatures.size() > 1, hint));
    }
    return methods;
  }

  private List<Method> expand(
      String name, Target target, Signature signature, boolean isOverloaded, String hint) {
    List<Parameter> parameters = signature.parameters();
    List<List<Argument>> choices = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    String suffix = "";
    for (Parameter parameter : parameters) {
      // Overloads that differ in a literal, as an emitter's do, would clash. It joins the name.
      Shape literal = isOverloaded && !parameter.rest() ? shapes.onlyValue(parameter.type()) : null;
      suffix += literal == null ? "" : Literals.asNamePart(parameter.name(), literal);
      String variable = Names.claim(Names.variable(parameter.name()), taken);
      CodeBlock fixed = literal == null ? null : Literals.of(literal);
      choices.add(
          typesOf(parameter, hint + suffix + Names.capitalized(parameter.name())).stream()
              .map(type -> new Argument(variable, parameter.name(), type, parameter.rest(), fixed))
              .toList());
    }
    List<Integer> arities = aritiesOf(parameters);
    narrow(choices, arities);

    JavaType result = types.result(signature.result(), Direction.OUT, hint + suffix + "Result");
    String fullName = suffix.isEmpty() ? name : Names.variable(name + suffix);
    List<Method> methods = new ArrayList<>();
    for (int arity : arities) {
      for (List<Argument> arguments : combinations(choices.subList(0, arity))) {
        Method method = new Method(fullName, target, arguments, result, null);
        methods.add(method);
        if (arguments.stream().anyMatch(Overloads::takesBytes)) {
          methods.add(method.withArguments(arguments.stream().map(Overloads::shared).toList()));
        }
      }
    }
    return methods;
  }

  private List<JavaType> typesOf(Parameter parameter, String hint) {
    int id = parameter.type();
    return parameter.rest()
        ? List.of(types.value(id, Direction.IN, hint).reifiable().nullableIf(types.isAny(id)))
        : accepted(id, hint);
  }

  /** Returns the types that a parameter takes, of which at least one takes null if it may be. */
  List<JavaType> accepted(int id, String hint) {
    List<JavaType> all = types.alternatives(id, hint);
    if (!shapes.choice(id).hasNull() && !types.isAny(id)) {
      return all;
    } else if (!all.stream().allMatch(type -> type.shown().isPrimitive())) {
      return all.stream().map(type -> type.nullableIf(!type.shown().isPrimitive())).toList();
    }
    // A Double would refuse an int.
    JavaType first = all.get(0).is(TypeName.DOUBLE) ? JavaType.of(Number.class) : all.get(0);
    return Stream.concat(Stream.of(first.nullableIf(true)), all.stream().skip(1)).toList();
  }

  /** Varargs can be empty, so they need no overload that leaves them out. */
  private static List<Integer> aritiesOf(List<Parameter> parameters) {
    List<Integer> arities = new ArrayList<>(List.of(parameters.size()));
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (parameters.get(i).optional()) {
        arities.add(0, i);
      } else if (!parameters.get(i).rest()) {
        break;
      }
    }
    return arities;
  }

  /** Makes the parameters with the most types take Object, until the overloads are few enough. */
  private static void narrow(List<List<Argument>> choices, List<Integer> arities) {
    while (count(choices, arities) > Math.max(MOST_OVERLOADS, arities.size())) {
      List<Argument> widest = Collections.max(choices, Comparator.comparing(List::size));
      JavaType object = JavaType.anything(Direction.IN, Reason.NO_JAVA_FORM);
      boolean isNullable = widest.stream().anyMatch(one -> one.type().name().isAnnotated());
      choices.set(
          choices.indexOf(widest), List.of(widest.get(0).withType(object.nullableIf(isNullable))));
    }
  }

  private static double count(List<List<Argument>> choices, List<Integer> arities) {
    double total = 0;
    for (int arity : arities) {
      total += choices.stream().limit(arity).mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }
    return total;
  }

  private static List<List<Argument>> combinations(List<List<Argument>> choices) {
    List<List<Argument>> lists = List.of(List.of());
    for (List<Argument> choice : choices) {
      List<List<Argument>> longer = new ArrayList<>();
      for (List<Argument> list : lists) {
        choice.forEach(next -> longer.add(Stream.concat(list.stream(), Stream.of(next)).toList()));
      }
      lists = longer;
    }
    return lists;
  }

  private static boolean takesBytes(Argument argument) {
    return !argument.isRest() && argument.type().is(JavaType.BYTES.name());
  }

  /** A direct ByteBuffer is not copied, so a function can also write to it. */
  private static Argument shared(Argument argument) {
    return takesBytes(argument)
        ? argument.withType(
            JavaType.of(ByteBuffer.class).nullableIf(argument.type().name().isAnnotated()))
        : argument;
  }
}
