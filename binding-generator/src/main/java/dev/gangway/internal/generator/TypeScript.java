package dev.gangway.internal.generator;

import dev.gangway.internal.declare.Ts;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;

/** Writes the declarations against which tsc checks the scripts. */
final class TypeScript {
  private static final String COMMON =
      """

      /** A Java object of the named class. A script can only pass it back. */
      declare class JavaHandle<Name extends string> {
        private constructor();
        protected readonly javaClass: Name;
      }

      /** Returns a binding, which is made on first use. User code cannot reach this function. */
      declare function internalBinding<Name extends keyof InternalBindings>(name: Name): InternalBindings[Name];
      """;

  private TypeScript() {}

  static String of(List<Declaration> bindings) {
    StringBuilder text =
        new StringBuilder("// Generated from the classes marked @Binding. Do not edit.\n");
    StringBuilder names = new StringBuilder();
    for (Declaration binding : bindings) {
      text.append("\n/** %s */\ninterface %s {\n".formatted(binding.type(), binding.simpleName()));
      for (Member member : binding.members()) {
        text.append("  ").append(signature(member)).append(";\n");
      }
      text.append("}\n");
      if (!binding.name().isEmpty()) {
        names.append("  '%s': %s;\n".formatted(binding.name(), binding.simpleName()));
      }
    }
    if (!names.isEmpty()) {
      text.append("\ninterface InternalBindings {\n").append(names).append("}\n").append(COMMON);
    }
    return text.toString();
  }

  private static String signature(Member member) {
    String type = member.statedType();
    if (type.isEmpty()) {
      type = member.result().typeScript() + (member.mayReturnNull() ? " | undefined" : "");
    }
    // As a property rather than a method, a function has its parameters checked strictly.
    return member.isConstant()
        ? "readonly %s: %s".formatted(member.name(), type)
        : "%s: (%s) => %s".formatted(member.name(), parameters(member), type);
  }

  /** Those at the end whose types admit undefined may be left out. */
  private static String parameters(Member member) {
    List<String> parameters = new ArrayList<>();
    boolean optional = true;
    for (VariableElement parameter : member.parameters().reversed()) {
      Ts stated = parameter.getAnnotation(Ts.class);
      String type =
          stated != null ? stated.value() : Conversion.ofParameter(parameter).typeScript();
      if (Conversion.isNullable(parameter.asType())) {
        type = "(" + type + ") | null | undefined";
      }
      optional &= type.endsWith("| undefined");
      boolean isRest = Conversion.nameOf(parameter.asType()).equals(Conversion.ARGUMENTS);
      parameters.addFirst(
          (isRest ? "..." : "") + parameter.getSimpleName() + (optional ? "?: " : ": ") + type);
    }
    return String.join(", ", parameters);
  }
}
