package dev.gangway.internal.bind.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.gangway.internal.bind.model.Doc;
import dev.gangway.internal.bind.model.Property;
import dev.gangway.internal.bind.model.Shape;
import dev.gangway.internal.bind.source.Method.Argument;
import dev.gangway.internal.bind.source.Method.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Writes the interfaces of live objects, the module's among them. */
final class InterfaceWriter {
  /** Every object inherits this method, which returns the object, so it can convert to any type. */
  private static final String IDENTITY = "valueOf";

  private final Shapes shapes;
  private final Usage usage;
  private final TypeRegistry registry;
  private final TypeMapper types;
  private final Tally tally;
  private final Overloads overloads;
  private final Map<Integer, MethodSet> finished = new HashMap<>();
  private final Set<Integer> started = new HashSet<>();

  InterfaceWriter(
      Shapes shapes, Usage usage, TypeRegistry registry, TypeMapper types, Tally tally) {
    this.shapes = shapes;
    this.usage = usage;
    this.registry = registry;
    this.types = types;
    this.tally = tally;
    overloads = new Overloads(shapes, types);
  }

  TypeSpec.Builder write(ClassName name, int id) {
    return fill(TypeSpec.interfaceBuilder(name), name, methodsOf(name, id))
        .addJavadoc(new Javadoc(shapes.get(id).doc()).ofType());
  }

  /** An ES module's exports inherit nothing and cannot be assigned, so this has fewer methods. */
  TypeSpec.Builder writeModule(ClassName name, int id, Loaders loaders) {
    Shape module = shapes.get(id);
    MethodSet methods = new MethodSet(name);
    String self = module.name() == null ? "call" : module.name();
    addMembers(methods, module, "", self);
    for (Property property : withStatics(module)) {
      Method getter = staticsGetter(property, module, "");
      if (readsWithoutCalling(getter)) {
        methods.add(getter);
      } else {
        loaders.addExport(property, getter.result().name());
      }
    }
    methods.addRawMethods();
    return fill(TypeSpec.interfaceBuilder(name).addMethods(loaders.methods()), name, methods);
  }

  private MethodSet methodsOf(ClassName name, int id) {
    MethodSet methods = finished.get(id);
    if (methods != null) {
      return methods;
    }
    started.add(id);
    methods = new MethodSet(name);
    for (int base : usage.liveBases(id)) {
      if (finished.containsKey(base) || !started.contains(base)) {
        methods.inherit(methodsOf(registry.typeOf(base, name.simpleName() + "Base"), base));
      }
    }
    Shape shape = shapes.get(id);
    addMembers(methods, shape, name.simpleName(), "call");
    addExtras(methods, shape, name.simpleName());
    methods.addRawMethods();
    finished.put(id, methods);
    return methods;
  }

  private void addMembers(MethodSet methods, Shape shape, String owner, String self) {
    String selfHint = owner.isEmpty() ? Names.capitalized(self) : owner;
    // Those whose names are Java's too come first, and so keep them.
    List<Property> properties =
        shape.properties().stream()
            .sorted(Comparator.comparing(one -> !Names.method(one.name()).equals(one.name())))
            .toList();
    boolean hasOwnCall = has(shape, "call");
    Target call = new Target(self, hasOwnCall ? "apply" : "call", false, null, null);
    overloads.of(Names.method(self), call, shape.calls(), selfHint).forEach(methods::add);
    String create = owner.isEmpty() && !self.equals("call") ? newName(self) : "newInstance";
    Target construct = new Target("new", create, true, null, null);
    overloads.of(create, construct, shape.constructs(), selfHint).forEach(methods::add);

    for (Property property : properties) {
      String name = property.preferredName();
      String hint = owner + Names.capitalized(name);
      Shape function = shapes.functionIn(property);
      if (function == null) {
        methods.add(getter(property, shape, hint));
        continue;
      }
      Target calls = new Target(property.name(), property.name(), false, property.doc(), null);
      Target constructs = new Target(property.name(), property.name(), true, property.doc(), null);
      overloads.of(Names.method(name), calls, function.calls(), hint).stream()
          .map(InterfaceWriter::closing)
          .forEach(methods::add);
      overloads.of(newName(name), constructs, function.constructs(), hint).forEach(methods::add);
    }
  }

  private static String newName(String className) {
    return Names.variable("new" + Names.capitalized(className));
  }

  /** Drops the result of {@code close()}, for AutoCloseable, unless it is a future. */
  private static Method closing(Method method) {
    boolean isFuture = method.result().erasure().equals(ClassName.get(CompletableFuture.class));
    return isClose(method) && !isFuture
        ? new Method(method.name(), method.target(), List.of(), JavaType.VOID, null)
        : method;
  }

  private static boolean isClose(Method method) {
    return method.name().equals("close") && method.arguments().isEmpty();
  }

  private Method getter(Property property, Shape owner, String hint) {
    JavaType type = types.value(property.type(), Direction.OUT, hint);
    Shapes.Choice choice = shapes.choice(property.type());
    // Only a method that returns an Optional may find no property.
    JavaType result =
        property.optional() || choice.hasUndefined()
            ? JavaType.generic(Optional.class, type)
            : type.nullableResultIf(choice.hasNull());
    // The runtime calls a function that it finds under the method's own name.
    String accessor = type.is(Api.JS_VALUE) ? accessorName("get", property, owner) : null;
    Target target = targetOf(property, accessor == null ? property.name() : accessor);
    return new Method(Names.method(property.preferredName()), target, List.of(), result, null);
  }

  private static Target targetOf(Property property, String jsName) {
    return new Target(property.name(), jsName, false, property.doc(), property.source());
  }

  /** Returns the name by which the runtime gets or sets a property, if there is one. */
  private static @Nullable String accessorName(String prefix, Property property, Shape owner) {
    String name = property.name();
    if (!name.matches("[a-z].*")) {
      return null;
    }
    String accessor = prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return has(owner, accessor) ? null : accessor;
  }

  private static boolean has(Shape shape, String member) {
    return shape.properties().stream().anyMatch(property -> property.name().equals(member));
  }

  private List<Property> withStatics(Shape shape) {
    return shape.properties().stream()
        .filter(
            property -> {
              Shape function = shapes.functionIn(property);
              return function != null && !function.properties().isEmpty();
            })
        .toList();
  }

  /** Reads a class or a function for the sake of its own members. */
  private Method staticsGetter(Property property, Shape shape, String owner) {
    String stem = Names.capitalized(property.preferredName());
    int function = shapes.choice(property.type()).leaves().get(0);
    TypeName type = registry.typeOf(function, owner + stem + "Function");
    String accessor = accessorName("get", property, shape);
    Target target = targetOf(property, accessor == null ? property.name() : accessor);
    Method getter =
        new Method(Names.variable("get" + stem), target, List.of(), JavaType.of(type), null);
    return accessor != null
        ? getter
        : getter.withBody(
            CodeBlock.of(
                "return toJsValue().get($L).as($T.class)", Literals.string(property.name()), type));
  }

  private static boolean readsWithoutCalling(Method getter) {
    return getter.body() == null;
  }

  /** Adds setters and conversions. Those that need the object as a JsValue may be impossible. */
  private void addExtras(MethodSet methods, Shape shape, String owner) {
    List<Method> extras = new ArrayList<>();
    withStatics(shape).forEach(property -> extras.add(staticsGetter(property, shape, owner)));
    for (Property property : shape.properties()) {
      if (usage.isAssignable(property)) {
        extras.addAll(setters(property, shape, owner));
      }
    }
    boolean hasIdentityMethod = !has(shape, IDENTITY);
    extras.stream().filter(one -> hasIdentityMethod || one.body() == null).forEach(methods::add);
    if (hasIdentityMethod) {
      methods.add(conversion(JavaType.of(Api.JS_VALUE)));
      for (int view : shape.views()) {
        methods.add(conversion(types.single(view, Direction.OUT, owner)));
      }
    }
  }

  private List<Method> setters(Property property, Shape shape, String owner) {
    String stem = Names.capitalized(property.name());
    // The runtime assigns only a property that exists.
    String accessor = property.optional() ? null : accessorName("set", property, shape);
    Target target = targetOf(property, accessor == null ? property.name() : accessor);
    List<Method> setters = new ArrayList<>();
    for (JavaType type : overloads.accepted(property.type(), owner + stem)) {
      List<Argument> value = List.of(new Argument("value", "value", type, false, null));
      Method setter = new Method(Names.variable("set" + stem), target, value, JavaType.VOID, null);
      CodeBlock name = Literals.string(property.name());
      setters.add(
          accessor != null
              ? setter
              : setter.withBody(
                  CodeBlock.of("toJsValue().set($L, $L)", name, type.toRaw("value"))));
    }
    return setters;
  }

  private static Method conversion(JavaType type) {
    String simpleName = ((ClassName) type.erasure()).simpleName();
    Doc doc = new Doc("Converts this object to `" + simpleName + "`.", List.of());
    Target target = new Target("to" + simpleName, IDENTITY, false, doc, null);
    return new Method("to" + simpleName, target, List.of(), type, null);
  }

  private TypeSpec.Builder fill(TypeSpec.Builder spec, ClassName name, MethodSet methods) {
    spec.addSuperinterfaces(methods.bases());
    for (Method method : methods.own()) {
      MethodSpec.Builder written = method.toSpec();
      boolean closes = isClose(method) && method.result().is(TypeName.VOID);
      if (closes) {
        spec.addSuperinterface(AutoCloseable.class);
      }
      if (closes || methods.isOverride(method)) {
        written.addAnnotation(Override.class);
      }
      spec.addMethod(written.build());
      Target target = method.target();
      if (target.source() != null) {
        tally.count(name, target.member(), method.loss(), target.source());
      }
    }
    return spec;
  }
}
