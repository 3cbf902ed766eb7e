package dev.gangway.internal.generator;

import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** A function or a constant of a binding. */
record Member(ExecutableElement method) {
  Member {
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      throw new Refusal(method, "The glue cannot call a private method. Remove \"private\".");
    } else if (method.getAnnotation(Constant.class) != null && !method.getParameters().isEmpty()) {
      throw new Refusal(method, "A @Constant has no parameters. Use @Export for a function.");
    } else if (method.isVarArgs()) {
      throw new Refusal(method, "A binding cannot take varargs. Use Object[] or Arguments.");
    }
  }

  String name() {
    return method.getSimpleName().toString();
  }

  boolean isConstant() {
    return method.getAnnotation(Constant.class) != null;
  }

  boolean isStatic() {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  List<? extends VariableElement> parameters() {
    return method.getParameters();
  }

  Conversion result() {
    return Conversion.ofResult(method, method.getReturnType());
  }

  boolean mayReturnNull() {
    return Conversion.isNullable(method.getReturnType());
  }

  /** Returns the TypeScript type that the annotation gives, which may be empty. */
  String statedType() {
    return isConstant()
        ? method.getAnnotation(Constant.class).value()
        : method.getAnnotation(Export.class).value();
  }
}
