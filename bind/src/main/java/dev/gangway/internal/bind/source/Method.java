package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.gangway.internal.bind.model.Doc;
import dev.gangway.internal.bind.source.Fallback.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A method of a live interface.
 *
 * @param body the statement of a default method
 */
record Method(
    String name,
    Target target,
    List<Argument> arguments,
    JavaType result,
    @Nullable CodeBlock body) {

  /**
   * What a method stands for.
   *
   * @param member its name in the declarations
   * @param jsName the name that makes the runtime do it
   * @param source its TypeScript, or null for a method that the declarations do not have
   */
  record Target(
      String member,
      String jsName,
      boolean constructs,
      @Nullable Doc doc,
      @Nullable String source) {
    boolean isSame(Target other) {
      return member.equals(other.member)
          && jsName.equals(other.jsName)
          && constructs == other.constructs;
    }

    boolean isDeprecated() {
      return doc != null && doc.has("deprecated");
    }
  }

  /**
   * What a method passes.
   *
   * @param declaredName the name that the comment uses
   * @param fixed its value, if the method's name gives it and callers do not
   */
  record Argument(
      String name, String declaredName, JavaType type, boolean isRest, @Nullable CodeBlock fixed) {
    Argument withType(JavaType other) {
      return new Argument(name, declaredName, other, isRest, fixed);
    }

    TypeName shown() {
      return isRest ? ArrayTypeName.of(type.shown()) : type.shown();
    }

    TypeName erasure() {
      return isRest ? ArrayTypeName.of(type.erasure()) : type.erasure();
    }
  }

  Method named(String other) {
    return new Method(other, target, arguments, result, body);
  }

  Method withArguments(List<Argument> others) {
    return new Method(name, target, others, result, body);
  }

  Method withBody(CodeBlock statement) {
    return new Method(name, target, arguments, result, statement);
  }

  List<Argument> parameters() {
    return arguments.stream().filter(argument -> argument.fixed == null).toList();
  }

  boolean isVarargs() {
    return !arguments.isEmpty() && arguments.get(arguments.size() - 1).isRest;
  }

  @Nullable Reason loss() {
    Reason loss = result.loss();
    for (Argument argument : arguments) {
      loss = Reason.worst(loss, argument.type.loss());
    }
    return loss;
  }

  /** Tells whether the runtime cannot do this by itself, so that it must call {@link #raw}. */
  boolean needsRaw() {
    return body == null
        && (result.numberEnum() != null
            || arguments.stream()
                .anyMatch(one -> one.fixed != null || one.type.numberEnum() != null));
  }

  Method raw() {
    List<Argument> plain =
        arguments.stream()
            .map(one -> new Argument(one.name, one.declaredName, one.type.raw(), one.isRest, null))
            .toList();
    Doc doc = new Doc("As `" + name + "`, with the values that JavaScript sees.", List.of());
    Target same = new Target(target.member, target.jsName, target.constructs, doc, null);
    return new Method(name + "Raw", same, plain, result.raw(), null);
  }

  Method calling(Method raw) {
    CodeBlock values =
        arguments.stream()
            .map(one -> one.fixed != null ? one.fixed : one.type.toRaw(one.name))
            .collect(CodeBlock.joining(", "));
    CodeBlock call = result.fromRaw(CodeBlock.of("$N($L)", raw.name, values));
    return withBody(result.is(TypeName.VOID) ? call : CodeBlock.of("return $L", call));
  }

  MethodSpec.Builder toSpec() {
    Map<String, String> names = new LinkedHashMap<>();
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result.shown());
    for (Argument parameter : parameters()) {
      spec.addParameter(parameter.shown(), parameter.name);
      names.putIfAbsent(parameter.declaredName, parameter.name);
    }
    spec.varargs(isVarargs());
    spec.addJavadoc(
        new Javadoc(target.doc)
            .declaredAs(loss(), target.source)
            .ofMethod(names, !result.is(TypeName.VOID)));
    if (target.isDeprecated()) {
      spec.addAnnotation(Deprecated.class);
    }
    if (body != null) {
      return spec.addModifiers(Modifier.DEFAULT).addStatement(body);
    } else if (target.constructs) {
      spec.addAnnotation(Api.JS_NEW);
    }
    return spec.addModifiers(Modifier.ABSTRACT).addAnnotations(Api.renaming(name, target.jsName));
  }
}
