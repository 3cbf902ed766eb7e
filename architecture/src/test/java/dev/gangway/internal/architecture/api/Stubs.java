package dev.gangway.internal.architecture.api;

import static java.util.stream.Collectors.joining;

import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes what users can see of an API, and its serial forms, as Java source in a fixed order. */
final class Stubs {
  static final String HEADER = "// Gangway's public API, format 1. Written by scripts/record-api.";

  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final String BODY = " { throw null; }";

  /** The packages whose classes go by their simple names. */
  private final Pattern implied;

  private Stubs(String packageName) {
    implied = Pattern.compile("\\b(java\\.lang|" + Pattern.quote(packageName) + ")\\.(?=[A-Z])");
  }

  static String of(Api api) throws ClassNotFoundException {
    Map<String, String> packages = new TreeMap<>();
    for (Class<?> type : api.load()) {
      if (type.getEnclosingClass() == null && isVisible(type)) {
        String stub = new Stubs(type.getPackageName()).declaration(type);
        packages.merge(type.getPackageName(), "\n" + stub, String::concat);
      }
    }
    StringBuilder source = new StringBuilder(HEADER + "\n");
    packages.forEach((name, stubs) -> source.append("\npackage " + name + ";\n" + stubs));
    return source.toString();
  }

  private static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & VISIBLE) != 0;
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & VISIBLE) != 0 && !member.isSynthetic();
  }

  private String declaration(Class<?> type) {
    List<String> members = new ArrayList<>();
    if (type.isEnum()) {
      Stream<Field> constants = Stream.of(type.getFields()).filter(Field::isEnumConstant);
      members.add(constants.map(Field::getName).collect(joining(", ", "", ";")));
    } else if (!type.isInterface()) {
      members.addAll(serialForm(type));
      members.addAll(constructors(type));
    }
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field) && !field.isEnumConstant())
        .sorted(Comparator.comparing(Field::getName))
        .forEach(field -> members.add(field(field)));
    Stream.of(type.getDeclaredMethods())
        .filter(method -> isVisible(method) && !isEnumBuiltIn(method))
        .sorted(Comparator.comparing(Method::getName).thenComparing(this::parameters))
        .forEach(method -> members.add(method(method)));
    Stream.of(type.getDeclaredClasses())
        .filter(Stubs::isVisible)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(nested -> members.add(declaration(nested).stripTrailing()));
    return heading(type) + " {\n" + String.join("\n", members).indent(2) + "}\n";
  }

  private String heading(Class<?> type) {
    String kind =
        type.isAnnotation()
            ? "@interface"
            : type.isInterface()
                ? "interface"
                : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    boolean plain = kind.equals("class");
    String heading =
        annotations(type, "\n")
            + Modifier.toString(type.getModifiers() & (plain ? Modifier.classModifiers() : VISIBLE))
            + (" " + kind + " " + type.getSimpleName())
            + typeParameters(type.getTypeParameters(), "");
    if (type.isRecord()) {
      heading +=
          Stream.of(type.getRecordComponents())
              .map(part -> name(part.getGenericType()) + " " + part.getName())
              .collect(joining(", ", "(", ")"));
    } else if (plain && type.getSuperclass() != Object.class) {
      heading += " extends " + name(type.getGenericSuperclass());
    }
    return type.isAnnotation()
        ? heading
        : heading
            + clause(type.isInterface() ? "extends" : "implements", type.getGenericInterfaces());
  }

  private List<String> serialForm(Class<?> type) {
    ObjectStreamClass form = ObjectStreamClass.lookup(type);
    if (form == null) {
      return List.of();
    }
    List<String> fields = new ArrayList<>();
    fields.add("private static final long serialVersionUID = " + form.getSerialVersionUID() + "L;");
    for (ObjectStreamField field : form.getFields()) {
      boolean declaredAnyway =
          type.isRecord()
              || Stream.of(type.getDeclaredFields())
                  .anyMatch(one -> one.getName().equals(field.getName()) && isVisible(one));
      if (!declaredAnyway) {
        fields.add("private " + name(field.getType()) + " " + field.getName() + ";");
      }
    }
    return fields;
  }

  private List<String> constructors(Class<?> type) {
    List<String> stubs = new ArrayList<>();
    for (Constructor<?> constructor : visibleConstructors(type)) {
      if (!type.isRecord()) {
        stubs.add(signature(constructor, "", type.getSimpleName()) + superCall(type));
      } else if (!List.of(constructor.getParameterTypes()).equals(componentTypes(type))) {
        String call = " { this(" + placeholders(componentTypes(type)) + "); }";
        stubs.add(signature(constructor, "", type.getSimpleName()) + call);
      }
    }
    // Without any, the compiler would add a public one.
    return stubs.isEmpty() && !type.isRecord()
        ? List.of(type.getSimpleName() + "()" + superCall(type))
        : stubs;
  }

  private static List<Class<?>> componentTypes(Class<?> record) {
    return Stream.of(record.getRecordComponents()).<Class<?>>map(part -> part.getType()).toList();
  }

  /** Returns those with the fewest parameters first. */
  private List<Constructor<?>> visibleConstructors(Class<?> type) {
    return Stream.of(type.getDeclaredConstructors())
        .filter(Stubs::isVisible)
        .sorted(
            Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                .thenComparing(this::parameters))
        .toList();
  }

  private String superCall(Class<?> type) {
    List<Constructor<?>> inherited = visibleConstructors(type.getSuperclass());
    return inherited.isEmpty() || inherited.getFirst().getParameterCount() == 0
        ? " {}"
        : " { super(" + placeholders(List.of(inherited.getFirst().getParameterTypes())) + "); }";
  }

  private String field(Field field) {
    return annotations(field, " ")
        + Modifier.toString(field.getModifiers())
        + (" " + name(field.getGenericType()) + " " + field.getName())
        + (" = " + placeholders(List.of(field.getType())) + ";");
  }

  private String placeholders(List<Class<?>> types) {
    return types.stream()
        .map(
            t ->
                t == boolean.class ? "false" : "(" + name(t) + (t.isPrimitive() ? ") 0" : ") null"))
        .collect(joining(", "));
  }

  private static boolean isEnumBuiltIn(Method method) {
    List<Class<?>> parameters = List.of(method.getParameterTypes());
    return method.getDeclaringClass().isEnum()
        && ((method.getName().equals("values") && parameters.isEmpty())
            || (method.getName().equals("valueOf") && parameters.equals(List.of(String.class))));
  }

  private String method(Method method) {
    String signature =
        signature(
            method,
            method.isDefault() ? "default " : "",
            name(method.getGenericReturnType()) + " " + method.getName());
    if (method.getDefaultValue() != null) {
      return signature + " default " + literal(method.getDefaultValue()) + ";";
    }
    return signature + (Modifier.isAbstract(method.getModifiers()) ? ";" : BODY);
  }

  private String signature(Executable member, String keyword, String name) {
    int shown = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    return annotations(member, " ")
        + (Modifier.toString(member.getModifiers() & shown) + " " + keyword)
        + typeParameters(member.getTypeParameters(), " ")
        + (name + parameters(member))
        + clause("throws", member.getGenericExceptionTypes());
  }

  /** Class files do not keep the parameters' names. */
  private String parameters(Executable member) {
    Type[] types = member.getGenericParameterTypes();
    String list =
        IntStream.range(0, types.length)
            .mapToObj(i -> name(types[i]) + " " + (char) ('a' + i))
            .collect(joining(", ", "(", ")"));
    return member.isVarArgs() ? list.replaceFirst("\\[](?= \\w\\)$)", "...") : list;
  }

  private String typeParameters(TypeVariable<?>[] variables, String after) {
    return variables.length == 0
        ? ""
        : Stream.of(variables).map(this::bounded).collect(joining(", ", "<", ">" + after));
  }

  private String bounded(TypeVariable<?> variable) {
    String bounds = Stream.of(variable.getBounds()).map(this::name).collect(joining(" & "));
    return variable.getName() + (bounds.equals("Object") ? "" : " extends " + bounds);
  }

  private String clause(String keyword, Type[] types) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(this::name).collect(joining(", ", " " + keyword + " ", ""));
  }

  private String annotations(AnnotatedElement element, String after) {
    return Stream.of(element.getDeclaredAnnotations())
        .map(annotation -> literal(annotation) + after)
        .sorted()
        .collect(joining());
  }

  private String literal(Object value) {
    return switch (value) {
      case Annotation annotation -> annotation(annotation);
      case Enum<?> constant -> name(constant.getDeclaringClass()) + "." + constant.name();
      case Class<?> type -> name(type) + ".class";
      case String text ->
          '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
      case Character character -> "(char) " + (int) character;
      case Long number -> number + "L";
      case Float number -> number + "f";
      case Object array when array.getClass().isArray() ->
          IntStream.range(0, Array.getLength(array))
              .mapToObj(i -> literal(Array.get(array, i)))
              .collect(joining(", ", "{", "}"));
      default -> value.toString();
    };
  }

  private String annotation(Annotation annotation) {
    List<String> values = new ArrayList<>();
    for (Method element : annotation.annotationType().getDeclaredMethods()) {
      try {
        values.add(element.getName() + " = " + literal(element.invoke(annotation)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Cannot read " + annotation, e);
      }
    }
    String list = values.isEmpty() ? "" : values.stream().sorted().collect(joining(", ", "(", ")"));
    return "@" + name(annotation.annotationType()) + list;
  }

  private String name(Type type) {
    return implied.matcher(type.getTypeName().replace('$', '.')).replaceAll("");
  }
}
