package dev.gangway.internal.generator;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Writes the glue of each binding, the registry and {@code bindings.d.ts}. The last two cover what
 * is being compiled, so a module must be compiled whole.
 */
@SupportedAnnotationTypes("dev.gangway.internal.declare.*")
public final class BindingProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    try {
      refuseStrayMembers(round);
      List<Declaration> bindings = new ArrayList<>();
      for (TypeElement type :
          ElementFilter.typesIn(round.getElementsAnnotatedWith(Binding.class))) {
        bindings.add(Declaration.of(type));
      }
      if (!bindings.isEmpty()) {
        bindings.sort(Comparator.comparing(Declaration::glueName));
        generate(bindings);
      }
    } catch (Refusal refusal) {
      processingEnv.getMessager().printError(refusal.getMessage(), refusal.place);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return false;
  }

  private static void refuseStrayMembers(RoundEnvironment round) {
    for (Element member : round.getElementsAnnotatedWithAny(Set.of(Export.class, Constant.class))) {
      Element owner = member.getEnclosingElement();
      if (owner == null || owner.getAnnotation(Binding.class) == null) {
        throw new Refusal(member, "No script can reach this member. Mark its class @Binding.");
      }
    }
  }

  private void generate(List<Declaration> bindings) throws IOException {
    Filer filer = processingEnv.getFiler();
    Map<String, Declaration> named = new TreeMap<>();
    for (Declaration binding : bindings) {
      if (!binding.name().isEmpty() && named.put(binding.name(), binding) != null) {
        throw new Refusal(binding.type(), "Two bindings are called " + binding.name() + ".");
      }
      String glue = JavaGlue.of(binding);
      write(filer.createSourceFile(binding.glueName(), binding.type()), glue);
    }
    if (!named.isEmpty()) {
      write(filer.createSourceFile(JavaGlue.REGISTRY), JavaGlue.registry(named.values()));
    }
    write(
        filer.createResource(StandardLocation.SOURCE_OUTPUT, "", "bindings.d.ts"),
        TypeScript.of(bindings));
  }

  private static void write(FileObject file, String text) throws IOException {
    try (Writer out = file.openWriter()) {
      out.write(text);
    }
  }
}
