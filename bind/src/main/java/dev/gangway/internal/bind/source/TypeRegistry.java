package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.model.Shape.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the types to be generated, as they are first needed, and queues them. */
final class TypeRegistry {
  private static final int LONGEST_HINT = 64;

  /**
   * Names that would hide a type which generated code or its users need, and those that Windows
   * keeps for devices.
   */
  private static final Pattern RESERVED =
      Pattern.compile(
          "AutoCloseable|Boolean|Byte|Character|Class|Comparable|Deprecated|Double|Enum|Error"
              + "|Exception|Float|FunctionalInterface|IllegalArgumentException|Integer|Iterable"
              + "|Long|Math|Module|Number|Object|Override|Package|Process|Record|Runnable|Runtime"
              + "|Short|String|SuppressWarnings|System|Thread|Throwable|Void"
              + "|BigInteger|Builder|(Byte|Double|Float|Int|Long|Short)Buffer|CompletableFuture"
              + "|Flow|InputStream|Instant|Iterator|List|Map|Objects|Optional|OutputStream|Set"
              + "|Js(Name|New|Value)|NodeRuntime(Pool)?|NullMarked|Nullable"
              + "|(?i:CON|PRN|AUX|NUL|COM\\d|LPT\\d)|\\d.*|");

  /** A type that has a name but is not yet written. */
  record Pending(ClassName name, int shape) {}

  private final String javaPackage;
  private final String prefix;
  private final Map<Object, ClassName> names = new HashMap<>();
  private final Deque<Pending> queue = new ArrayDeque<>();

  // Some file systems ignore case.
  private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private final Set<String> objectNames = new HashSet<>();
  private final Shapes shapes;

  TypeRegistry(Shapes shapes, String javaPackage, String specifier) {
    this.shapes = shapes;
    this.javaPackage = javaPackage;
    String stem = Names.capitalized(specifier);
    prefix = stem.matches("[A-Z].*") ? stem : "Npm" + stem;
    shapes.stream().forEach(this::reserve);
  }

  private void reserve(Shape shape) {
    if (shape.name() != null) {
      declared.add(Names.capitalized(shape.name()));
      if (shape.kind() == Kind.OBJECT) {
        objectNames.add(shape.name());
      }
    }
  }

  ClassName nameModule() {
    return ClassName.get(javaPackage, Names.claim(prefix + "Module", taken));
  }

  /**
   * Returns the Java type of a shape.
   *
   * @param hint a name made from where it is used, for a shape that has none
   */
  ClassName typeOf(int id, String hint) {
    return typeOf(id, id, hint);
  }

  /** Shapes with equal keys share a type. */
  ClassName typeOf(Object key, int id, String hint) {
    ClassName name = names.get(key);
    if (name == null) {
      name = ClassName.get(javaPackage, claim(shapes.get(id), hint));
      names.put(key, name);
      queue.add(new Pending(name, id));
    }
    return name;
  }

  @Nullable Pending next() {
    return queue.poll();
  }

  private String claim(Shape shape, String hint) {
    if (shape.name() != null) {
      // An enum of the keys of KernelEnum is Kernel, unless an interface is.
      boolean yields = shape.kind() == Kind.ENUM && objectNames.contains(shape.name());
      return Names.claim(allowed(Names.capitalized(shape.name())) + (yields ? "Name" : ""), taken);
    }
    String name = allowed(shortened(hint));
    String stem = isFree(name) ? name : shortened(name + tagOf(shape));
    int attempt = 1;
    while (!isFree(Names.numbered(stem, attempt))) {
      attempt++;
    }
    return Names.claim(Names.numbered(stem, attempt), taken);
  }

  private boolean isFree(String name) {
    return !taken.contains(name) && !declared.contains(name);
  }

  /** Objects that are used in one place tend to differ in a property that has only one value. */
  private String tagOf(Shape shape) {
    for (Property property : shape.properties()) {
      Shape value = shapes.onlyValue(property.type());
      if (value != null && shape.kind() == Kind.OBJECT) {
        return Literals.asNamePart(property.name(), value);
      }
    }
    return "";
  }

  private String allowed(String name) {
    return RESERVED.matcher(name).matches() ? prefix + (name.isEmpty() ? "Type" : name) : name;
  }

  /** Drops words from the start, since the last say most. */
  private String shortened(String hint) {
    return hint.length() <= LONGEST_HINT
        ? hint
        : allowed(hint.substring(hint.length() - LONGEST_HINT).replaceFirst("^[^A-Z]*", ""));
  }
}
