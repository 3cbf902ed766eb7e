package dev.gangway.internal.generator;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * A class that is marked as a binding.
 *
 * @param name is empty for one that {@code internalBinding} does not serve
 */
record Declaration(TypeElement type, String packageName, String name, List<Member> members) {
  static Declaration of(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof PackageElement home)) {
      throw new Refusal(type, "A binding must be a top-level class.");
    }
    String name = type.getAnnotation(Binding.class).value();
    String module = home.getSimpleName().toString();
    if (!name.isEmpty() && !name.matches(module + "(/[a-z_]+)?")) {
      throw new Refusal(
          type,
          "A binding goes by its package's name. Call it \"%s\" or \"%s/topic\"."
              .formatted(module, module));
    }
    List<Member> members = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getAnnotation(Export.class) != null
          || method.getAnnotation(Constant.class) != null) {
        members.add(new Member(method));
        if (!names.add(members.getLast().name())) {
          throw new Refusal(method, "Scripts cannot choose between overloads. Rename one.");
        }
      }
    }
    return new Declaration(type, home.getQualifiedName().toString(), name, members);
  }

  String simpleName() {
    return type.getSimpleName().toString();
  }

  String glueName() {
    return type.getQualifiedName() + "Glue";
  }

  boolean hasState() {
    return !members.stream().allMatch(Member::isStatic);
  }

  boolean takesInstance() {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .anyMatch(constructor -> !constructor.getParameters().isEmpty());
  }
}
