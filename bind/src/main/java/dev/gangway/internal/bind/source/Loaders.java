package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.gangway.internal.bind.model.Declarations;
import dev.gangway.internal.bind.model.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javax.lang.model.element.Modifier;

/** The static methods that load a module. */
final class Loaders {
  private final Declarations.Loading loading;
  private final CodeBlock specifier;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Set<String> taken = new HashSet<>(Set.of("load", "loadAsync"));

  Loaders(ClassName module, Declarations declarations) {
    loading = declarations.loading();
    specifier = Literals.string(declarations.specifier());
    add(
        loader("load", module, "Loads the package in a runtime."),
        CodeBlock.of("$L.as($T.class)", exports(), module));
    if (loading != Declarations.Loading.IMPORT) {
      add(
          MethodSpec.methodBuilder("load")
              .addJavadoc("Loads the package in a pool. Each call goes to a runtime that is free.")
              .addParameter(Api.POOL, "pool")
              .returns(module),
          CodeBlock.of("pool.require($L, $T.class)", specifier, module));
    }
    if (loading != Declarations.Loading.REQUIRE) {
      TypeName future = ParameterizedTypeName.get(ClassName.get(CompletableFuture.class), module);
      add(
          loader("loadAsync", future, "Imports the package, which may await at its top level."),
          CodeBlock.of("node.importModule($L, $T.class)", specifier, module));
    }
  }

  /** Adds a way to an exported class's static members, which a method of the module would call. */
  void addExport(Property export, TypeName type) {
    String name = Names.claim("load" + Names.capitalized(export.preferredName()), taken);
    add(
        loader(name, type, "Loads this export of the package, for its static members."),
        CodeBlock.of("$L.get($L).as($T.class)", exports(), Literals.string(export.name()), type));
  }

  List<MethodSpec> methods() {
    return methods;
  }

  private CodeBlock exports() {
    return loading == Declarations.Loading.IMPORT
        ? CodeBlock.of("node.importModule($L).join()", specifier)
        : CodeBlock.of("node.require($L)", specifier);
  }

  private static MethodSpec.Builder loader(String name, TypeName result, String doc) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(doc)
        .addParameter(Api.RUNTIME, "node")
        .returns(result);
  }

  private void add(MethodSpec.Builder method, CodeBlock result) {
    methods.add(
        method
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addStatement("return $L", result)
            .build());
  }
}
