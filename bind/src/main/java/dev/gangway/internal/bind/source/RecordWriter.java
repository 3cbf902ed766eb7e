package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.source.Fallback.Reason;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes records, with a builder for those that Java has to make. */
final class RecordWriter {
  /**
   * One property.
   *
   * @param name the name of its accessor and setters
   * @param field the name of its component, which differs where the accessor has to convert
   * @param preset its value, if it has only one
   */
  private record Component(
      Property property,
      String name,
      String field,
      JavaType type,
      List<JavaType> accepted,
      boolean isRequired,
      @Nullable Shape preset) {
    @Nullable Reason loss(Direction direction) {
      Reason loss = direction == Direction.IN ? null : type.loss();
      for (JavaType one : accepted) {
        loss = Reason.worst(loss, one.loss());
      }
      return loss;
    }
  }

  private final Shapes shapes;
  private final Usage usage;
  private final TypeMapper types;
  private final Tally tally;

  RecordWriter(Shapes shapes, Usage usage, TypeMapper types, Tally tally) {
    this.shapes = shapes;
    this.usage = usage;
    this.types = types;
    this.tally = tally;
  }

  TypeSpec.Builder write(ClassName name, int id) {
    Shape shape = shapes.get(id);
    Direction direction = usage.direction(id);
    Set<String> taken = new HashSet<>(Set.of("build", "builder", "toBuilder"));
    List<Component> components =
        shape.properties().stream().map(one -> component(one, direction, name, taken)).toList();

    TypeSpec.Builder spec = TypeSpec.recordBuilder(name);
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    Map<String, Javadoc> docs = new LinkedHashMap<>();
    for (Component component : components) {
      Property property = component.property;
      header.addParameter(
          ParameterSpec.builder(component.type.name(), component.field)
              .addAnnotations(Api.renaming(component.field, property.name()))
              .build());
      if (component.type.numberEnum() != null) {
        spec.addMethod(enumAccessor(component));
      }
      Reason loss = component.loss(direction);
      tally.count(name, property.name(), loss, property.source());
      if (direction != Direction.IN) {
        docs.put(component.field, new Javadoc(property.doc()).declaredAs(loss, property.source()));
      }
    }
    spec.recordConstructor(header.build()).addJavadoc(new Javadoc(shape.doc()).ofRecord(docs));
    return direction == Direction.OUT ? spec : withBuilder(spec, name, components);
  }

  private Component component(
      Property property, Direction direction, ClassName owner, Set<String> taken) {
    int id = property.type();
    String hint = owner.simpleName() + Names.capitalized(property.preferredName());
    JavaType type;
    List<JavaType> accepted;
    if (direction == Direction.IN) {
      accepted = setterTypes(id, hint);
      type = accepted.size() == 1 ? accepted.get(0) : JavaType.of(Object.class);
    } else {
      type = types.value(id, direction, hint);
      boolean takesAny = type.is(ClassName.OBJECT);
      accepted =
          direction == Direction.OUT ? List.of() : takesAny ? setterTypes(id, hint) : List.of(type);
    }
    boolean isRequired = !property.optional() && !types.admitsNull(id);
    String name = Names.claim(Names.variable(property.name()), taken);
    // Boxed, so that a result that lacks a property, against its declaration, can still be read.
    JavaType boxed = type.boxed();
    return new Component(
        property,
        name,
        type.numberEnum() == null ? name : Names.claim(name + "Value", taken),
        direction == Direction.OUT
            ? boxed.nullableResultIf(!isRequired)
            : boxed.nullableIf(!isRequired),
        accepted,
        isRequired,
        isRequired ? shapes.onlyValue(id) : null);
  }

  /** Java could not tell apart two kinds of lambda with as many parameters. */
  private List<JavaType> setterTypes(int id, String hint) {
    List<JavaType> all = types.alternatives(id, hint);
    Set<Integer> arities = new HashSet<>();
    boolean isAmbiguous =
        all.stream().anyMatch(type -> type.lambdaArity() >= 0 && !arities.add(type.lambdaArity()));
    return isAmbiguous ? List.of(JavaType.anything(Direction.IN, Reason.NO_JAVA_FORM)) : all;
  }

  private static MethodSpec enumAccessor(Component component) {
    return MethodSpec.methodBuilder(component.name)
        .addJavadoc("Returns {@link #$N()} as a constant.", component.field)
        .addModifiers(Modifier.PUBLIC)
        .returns(component.type.shown())
        .addStatement("return $L", component.type.fromRaw(CodeBlock.of("$N", component.field)))
        .build();
  }

  private static TypeSpec.Builder withBuilder(
      TypeSpec.Builder spec, ClassName name, List<Component> components) {
    ClassName builderName = name.nestedClass("Builder");
    TypeSpec.Builder builder =
        TypeSpec.classBuilder(builderName)
            .addJavadoc("Fills in the record. What is not set does not reach JavaScript.")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    MethodSpec.Builder copy =
        MethodSpec.methodBuilder("toBuilder")
            .addJavadoc("Returns a builder that starts with these values.")
            .addModifiers(Modifier.PUBLIC)
            .returns(builderName)
            .addStatement("$1T builder = new $1T()", builderName);
    for (Component component : components) {
      FieldSpec.Builder field =
          FieldSpec.builder(
              component.type.nullableIf(true).name(), component.field, Modifier.PRIVATE);
      if (component.preset != null) {
        field.initializer(Literals.of(component.preset));
      } else if (!component.type.is(TypeName.VOID.box())) {
        component.accepted.forEach(type -> builder.addMethod(setter(builderName, component, type)));
      }
      builder.addField(field.build());
      copy.addStatement("builder.$1N = $1N", component.field);
    }
    return spec.addMethod(
            MethodSpec.methodBuilder("builder")
                .addJavadoc("Returns a builder in which nothing is set.")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(builderName)
                .addStatement("return new $T()", builderName)
                .build())
        .addMethod(copy.addStatement("return builder").build())
        .addType(builder.addMethod(build(name, components)).build());
  }

  private static MethodSpec setter(ClassName builder, Component component, JavaType type) {
    Property property = component.property;
    return MethodSpec.methodBuilder(component.name)
        .addJavadoc(new Javadoc(property.doc()).declaredAs(type.loss(), property.source()).ofType())
        .addModifiers(Modifier.PUBLIC)
        .addParameter(type.shown(), component.name)
        .returns(builder)
        .addStatement("this.$N = $L", component.field, type.toRaw(component.name))
        .addStatement("return this")
        .build();
  }

  private static MethodSpec build(ClassName name, List<Component> components) {
    CodeBlock values =
        components.stream()
            .map(
                one ->
                    one.isRequired
                        ? CodeBlock.of(
                            "$T.requireNonNull($N, $S)",
                            Objects.class,
                            one.field,
                            name.simpleName() + " needs " + one.name)
                        : CodeBlock.of("$N", one.field))
            .collect(CodeBlock.joining(",$W"));
    return MethodSpec.methodBuilder("build")
        .addJavadoc("Makes the record, or throws if a required value is not set.")
        .addModifiers(Modifier.PUBLIC)
        .returns(name)
        .addStatement("return new $T($Z$L)", name, values)
        .build();
  }
}
