package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.gangway.internal.bind.source.Method.Argument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The methods of one interface, named so that no two clash and no call is ambiguous. */
final class MethodSet {
  private static final TypeName NUMBER = ClassName.get(Number.class);

  private final ClassName owner;
  private final Set<TypeName> ancestors = new HashSet<>();
  private final List<ClassName> bases = new ArrayList<>();
  private final List<Method> own = new ArrayList<>();
  private final Set<Method> overrides = new HashSet<>();

  /** Inherited methods too. */
  private final Map<String, List<Method>> byName = new LinkedHashMap<>();

  MethodSet(ClassName owner) {
    this.owner = owner;
  }

  List<ClassName> bases() {
    return bases;
  }

  List<Method> own() {
    return own;
  }

  boolean isOverride(Method method) {
    return overrides.contains(method);
  }

  private List<Method> named(String name) {
    return byName.computeIfAbsent(name, key -> new ArrayList<>());
  }

  /** Extends another interface, unless its methods clash with those that are already inherited. */
  void inherit(MethodSet base) {
    List<Method> added = new ArrayList<>();
    for (Method method : base.byName.values().stream().flatMap(List::stream).toList()) {
      List<Method> rivals = named(method.name());
      if (rivals.stream().noneMatch(rival -> isInterchangeable(rival, method))) {
        if (rivals.stream().anyMatch(rival -> clash(rival, method))) {
          return;
        }
        added.add(method);
      }
    }
    added.forEach(method -> named(method.name()).add(method));
    bases.add(base.owner);
    ancestors.add(base.owner);
    ancestors.addAll(base.ancestors);
  }

  /** Java lets an interface inherit one abstract method twice, but not two default ones. */
  private static boolean isInterchangeable(Method first, Method second) {
    return first.body() == null
        && second.body() == null
        && isSameCall(first, second)
        && first.result().equals(second.result());
  }

  /**
   * Adds a method, unless there is one that makes the same call. As in TypeScript, the first wins.
   */
  void add(Method method) {
    place(method, false);
  }

  private Method place(Method wanted, boolean resultMatters) {
    for (int attempt = 1; ; attempt++) {
      Method method = wanted.named(Names.numbered(wanted.name(), attempt));
      List<Method> rivals = named(method.name());
      Method same = rivals.stream().filter(one -> isSameCall(one, method)).findFirst().orElse(null);
      if (same != null && (!resultMatters || same.result().equals(method.result()))) {
        return own.contains(same) ? same : refine(same, method);
      } else if (rivals.stream().noneMatch(rival -> clash(rival, method))) {
        rivals.add(method);
        own.add(method);
        return method;
      }
    }
  }

  /** Keeps a better result than the inherited method has, as far as Java allows. */
  private Method refine(Method inherited, Method method) {
    boolean returnsSelf =
        method.result().name().equals(owner) && ancestors.contains(inherited.result().name());
    if (returnsSelf && inherited.body() == null && !inherited.target().isDeprecated()) {
      Collections.replaceAll(named(method.name()), inherited, method);
      own.add(method);
      overrides.add(method);
      return method;
    } else if (inherited.result().loss() != null && method.result().loss() == null) {
      return place(method.named(method.name() + "Typed"), true);
    }
    return inherited;
  }

  /** Adds the methods that others call. These come last, so that declared names win. */
  void addRawMethods() {
    for (int i = 0; i < own.size(); i++) {
      Method method = own.get(i);
      if (method.needsRaw()) {
        Method complete = method.calling(place(method.raw(), true));
        own.set(i, complete);
        Collections.replaceAll(named(method.name()), method, complete);
      }
    }
  }

  private static boolean isSameCall(Method first, Method second) {
    return first.target().isSame(second.target()) && signatureOf(first).equals(signatureOf(second));
  }

  private static List<Object> signatureOf(Method method) {
    return method.arguments().stream()
        .map(one -> one.fixed() != null ? one.fixed() : one.shown().withoutAnnotations())
        .toList();
  }

  private static boolean clash(Method first, Method second) {
    List<Argument> left = first.parameters();
    List<Argument> right = second.parameters();
    if (!first.target().member().equals(second.target().member())) {
      return true;
    } else if (left.size() != right.size()) {
      return first.isVarargs() && second.isVarargs();
    }
    boolean leftIsWider = false;
    boolean rightIsWider = false;
    boolean takeOneLambda = false;
    for (int i = 0; i < left.size(); i++) {
      Argument a = left.get(i);
      Argument b = right.get(i);
      if (!a.erasure().equals(b.erasure())) {
        int arity = a.type().lambdaArity();
        if (arity >= 0 && arity == b.type().lambdaArity()) {
          takeOneLambda = true;
        } else if (isWider(a, b)) {
          leftIsWider = true;
        } else if (isWider(b, a)) {
          rightIsWider = true;
        } else {
          return false;
        }
      }
    }
    // Some call fits both, and Java can choose only if one is the narrower throughout.
    return takeOneLambda || leftIsWider == rightIsWider;
  }

  private static boolean isWider(Argument wide, Argument narrow) {
    TypeName type = wide.erasure();
    return type.equals(ClassName.OBJECT)
        || (type.equals(TypeName.DOUBLE) && narrow.erasure().equals(TypeName.INT))
        || (type.equals(NUMBER) && narrow.erasure().equals(TypeName.INT.box()));
  }
}
