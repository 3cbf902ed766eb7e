package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes enums. The runtime converts those of strings, and generated code those of numbers. */
final class EnumWriter {
  private EnumWriter() {}

  static TypeSpec.Builder write(ClassName name, Shape shape, Shapes shapes) {
    TypeSpec.Builder spec =
        TypeSpec.enumBuilder(name).addJavadoc(new Javadoc(shape.doc()).ofType());
    boolean hasNumbers = shapes.get(shape.properties().get(0).type()).kind() == Kind.NUMBER;
    Set<String> taken = new HashSet<>();
    for (Property member : shape.properties()) {
      Shape value = shapes.get(member.type());
      String constant = Names.claim(Names.constant(member.name()), taken);
      TypeSpec.Builder body =
          TypeSpec.anonymousClassBuilder(hasNumbers ? Literals.of(value) : CodeBlock.of(""))
              .addJavadoc(new Javadoc(member.doc()).ofType());
      if (!hasNumbers) {
        body.addAnnotations(
            Api.renaming(constant.toLowerCase(Locale.ROOT), Literals.textOf(value)));
      }
      spec.addEnumConstant(constant, body.build());
    }
    return hasNumbers ? withNumbers(name, spec) : spec;
  }

  private static TypeSpec.Builder withNumbers(ClassName name, TypeSpec.Builder spec) {
    return spec.addField(int.class, "value", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(int.class, "value")
                .addStatement("this.value = value")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("value")
                .addJavadoc("Returns the number that JavaScript sees.")
                .addModifiers(Modifier.PUBLIC)
                .returns(int.class)
                .addStatement("return value")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("of")
                .addJavadoc("Returns the first constant that has this number.")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameter(int.class, "value")
                .returns(name)
                .beginControlFlow("for ($T constant : values())", name)
                .beginControlFlow("if (constant.value == value)")
                .addStatement("return constant")
                .endControlFlow()
                .endControlFlow()
                .addStatement(
                    "throw new $T($S + value)",
                    IllegalArgumentException.class,
                    name.simpleName() + " has no constant with the value ")
                .build());
  }
}
