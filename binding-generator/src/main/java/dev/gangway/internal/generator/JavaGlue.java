package dev.gangway.internal.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Writes the Java between scripts and bindings. All the functions of a binding share one class and
 * a switch, because a lambda for each would be linked at every start.
 */
final class JavaGlue {
  static final String REGISTRY = "dev.gangway.internal.registry.BindingRegistry";

  private JavaGlue() {}

  /** Only the branch that runs loads its class, so an unused binding costs nothing. */
  static String registry(Collection<Declaration> bindings) {
    StringBuilder cases = new StringBuilder();
    for (Declaration binding : bindings) {
      cases.append(
          "      case \"%s\" -> %s.create(instance);\n"
              .formatted(binding.name(), binding.glueName()));
    }
    return """
        // Generated from the classes marked @Binding. Do not edit.
        package dev.gangway.internal.registry;

        import dev.gangway.internal.engine.Thrown;
        import dev.gangway.internal.instance.BindingSource;
        import dev.gangway.internal.instance.NodeInstance;

        /** Every binding, by name. */
        public final class BindingRegistry implements BindingSource {
          @Override
          public Object create(NodeInstance instance, String name) {
            return switch (name) {
        %s      default -> throw Thrown.error("ERR_INVALID_MODULE", "No such binding: " + name);
            };
          }
        }
        """
        .formatted(cases);
  }

  static String of(Declaration binding) {
    StringBuilder properties = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (int index = 0; index < binding.members().size(); index++) {
      Member member = binding.members().get(index);
      String glue = "new %sGlue(js, target, %s)".formatted(binding.simpleName(), index);
      String value =
          member.isConstant()
              ? glue + ".call(null)"
              : "js.newFunction(\"%s\", %s)".formatted(member.name(), glue);
      properties.append("    js.set(exports, \"%s\", %s);\n".formatted(member.name(), value));
      cases.append(
          "      case %s -> {\n%s      }\n".formatted(index, body(binding, member).indent(8)));
    }
    return """
        // Generated from %2$s. Do not edit.
        package %1$s;

        import dev.gangway.internal.engine.Arguments;
        import dev.gangway.internal.engine.HostFunction;
        import dev.gangway.internal.engine.Js;

        /** Calls one member of {@link %2$s} for a script. */
        public final class %2$sGlue implements HostFunction {
          private final Js js;
          private final %2$s target;
          private final int member;

          private %2$sGlue(Js js, %2$s target, int member) {
            this.js = js;
            this.target = target;
            this.member = member;
          }
        %3$s
          static Object exportsOf(Js js, %2$s target) {
            Object exports = js.newObject();
        %4$s    return exports;
          }

          @Override
          public Object call(Arguments args) {
            switch (member) {
        %5$s      default -> throw new AssertionError(member);
            }
          }
        }
        """
        .formatted(
            binding.packageName(), binding.simpleName(), factory(binding), properties, cases);
  }

  private static String factory(Declaration binding) {
    if (binding.name().isEmpty()) {
      return "";
    }
    String target =
        "new %s(%s)".formatted(binding.simpleName(), binding.takesInstance() ? "instance" : "");
    return """

          public static Object create(dev.gangway.internal.instance.NodeInstance instance) {
            return exportsOf(instance.js(), %s);
          }
        """
        .formatted(binding.hasState() ? target : "null");
  }

  private static String body(Declaration binding, Member member) {
    // A coercion can run a script, which can detach a buffer, so buffers are read after them all.
    StringBuilder coercions = new StringBuilder();
    StringBuilder buffers = new StringBuilder();
    List<String> names = new ArrayList<>();
    for (VariableElement parameter : member.parameters()) {
      int index = names.size();
      Conversion conversion = Conversion.ofParameter(parameter);
      String read = conversion.code().formatted(index);
      if (Conversion.isNullable(parameter.asType())) {
        read = "args.has(%s) ? %s : null".formatted(index, read);
      }
      names.add("a" + index);
      (conversion.readsBuffer() ? buffers : coercions)
          .append("var %s = %s;\n".formatted(names.getLast(), read));
    }
    String receiver = member.isStatic() ? binding.simpleName() : "target";
    String call = "%s.%s(%s)".formatted(receiver, member.name(), String.join(", ", names));
    return coercions.append(buffers).append(returning(member, call)).toString();
  }

  private static String returning(Member member, String call) {
    String conversion = member.result().code();
    if (member.method().getReturnType().getKind() == TypeKind.VOID) {
      return call + ";\nreturn null;";
    } else if (member.mayReturnNull() && !conversion.equals("%s")) {
      return "var result = %s;\nreturn result == null ? null : %s;"
          .formatted(call, conversion.formatted("result"));
    }
    return "return " + conversion.formatted(call) + ";";
  }
}
