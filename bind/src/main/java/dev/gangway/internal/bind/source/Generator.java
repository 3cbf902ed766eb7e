package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.gangway.internal.bind.model.Declarations;
import dev.gangway.internal.bind.model.Shape.Kind;
import dev.gangway.internal.bind.source.TypeRegistry.Pending;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.NullMarked;

/** Writes a Java type for a module, and for each shape that its members lead to. */
public final class Generator {
  /**
   * A package's Java.
   *
   * @param sources the text of each file, by its name
   */
  public record Result(
      String entryType, SortedMap<String, String> sources, int members, List<Fallback> fallbacks) {}

  private final SortedMap<String, String> sources = new TreeMap<>();
  private final Tally tally = new Tally();
  private final Declarations declarations;
  private final Shapes shapes;
  private final Usage usage;
  private final TypeRegistry registry;
  private final TypeMapper types;
  private final InterfaceWriter interfaces;

  private Generator(Declarations declarations, String javaPackage) {
    this.declarations = declarations;
    shapes = new Shapes(declarations.shapes());
    usage = new Usage(shapes, declarations.module());
    registry = new TypeRegistry(shapes, javaPackage, declarations.specifier());
    types = new TypeMapper(shapes, usage, registry);
    interfaces = new InterfaceWriter(shapes, usage, registry, types, tally);
  }

  public static Result generate(Declarations declarations, String javaPackage) {
    return new Generator(declarations, javaPackage).run();
  }

  private Result run() {
    ClassName module = registry.nameModule();
    save(module, writeModule(module));
    for (Pending next = registry.next(); next != null; next = registry.next()) {
      save(next.name(), write(next.name(), next.shape()));
    }
    return new Result(module.canonicalName(), sources, tally.members(), tally.fallbacks());
  }

  private TypeSpec.Builder writeModule(ClassName name) {
    for (int exportedEnum : shapes.get(declarations.module()).parts()) {
      types.single(exportedEnum, Direction.OUT, "");
    }
    return interfaces
        .writeModule(name, declarations.module(), new Loaders(name, declarations))
        .addJavadoc(
            "The package $L, as $L declares it.",
            Html.code(declarations.specifier()),
            Html.escape(declarations.origin()));
  }

  private TypeSpec.Builder write(ClassName name, int id) {
    if (shapes.get(id).kind() == Kind.ENUM) {
      return EnumWriter.write(name, shapes.get(id), shapes);
    }
    return switch (usage.role(id)) {
      case LIVE -> interfaces.write(name, id);
      case DATA -> new RecordWriter(shapes, usage, types, tally).write(name, id);
      case CALLBACK -> new CallbackWriter(shapes, usage, types, tally).write(name, id);
    };
  }

  private void save(ClassName name, TypeSpec.Builder type) {
    TypeSpec spec = type.addModifiers(Modifier.PUBLIC).addAnnotation(NullMarked.class).build();
    sources.put(
        name.simpleName() + ".java",
        JavaFile.builder(name.packageName(), spec).skipJavaLangImports(true).build().toString());
  }
}
