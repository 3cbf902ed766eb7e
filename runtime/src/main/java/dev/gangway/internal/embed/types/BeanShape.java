package dev.gangway.internal.embed.types;

import dev.gangway.JsName;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an application's class: its public getters, setters and fields. What it
 * inherits from the JDK does not count.
 */
public record BeanShape(
    List<Property> readable, List<Property> writable, @Nullable Constructor<?> constructor) {
  private static final TypeCache<BeanShape> SHAPES = new TypeCache<>(BeanShape::inspect);

  /** A method or a field, under its JavaScript name. */
  public record Property(String name, Type type, AccessibleObject access) {
    public @Nullable Object read(Object bean) {
      try {
        return Types.accessible(access) instanceof Method getter
            ? getter.invoke(bean)
            : ((Field) access).get(bean);
      } catch (ReflectiveOperationException e) {
        Throwable cause = causeOf(e);
        throw new IllegalArgumentException(
            "Reading " + bean.getClass().getSimpleName() + "." + name + " threw " + cause, cause);
      }
    }

    public void write(Object bean, @Nullable Object value) {
      try {
        if (Types.accessible(access) instanceof Method setter) {
          setter.invoke(bean, value);
        } else {
          ((Field) access).set(bean, value);
        }
      } catch (ReflectiveOperationException e) {
        throw Mismatches.causedBy("Its setter threw " + causeOf(e), causeOf(e));
      }
    }
  }

  public static BeanShape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** Tells whether a script's object can become one. */
  public boolean isWritable() {
    return constructor != null && !writable.isEmpty();
  }

  public Object create() {
    Constructor<?> plain = Types.accessible(Objects.requireNonNull(constructor));
    try {
      return plain.newInstance();
    } catch (ReflectiveOperationException e) {
      throw Mismatches.causedBy(plain + " threw " + causeOf(e), causeOf(e));
    }
  }

  private static Throwable causeOf(ReflectiveOperationException e) {
    if (e.getCause() instanceof Error error) {
      throw error;
    }
    return Objects.requireNonNullElse(e.getCause(), e);
  }

  private static BeanShape inspect(Class<?> type) {
    List<Property> readable = new ArrayList<>();
    List<Property> writable = new ArrayList<>();
    if (type.isInterface() || Types.isJdk(type) || Proxy.isProxyClass(type)) {
      return new BeanShape(readable, writable, null);
    }
    membersByProperty(type)
        .forEach(
            (javaName, members) -> {
              String name = nameOf(javaName, members);
              AccessibleObject reader = first(members, BeanShape::reads);
              if (reader != null) {
                readable.add(new Property(name, typeIn(type, reader), reader));
              }
              AccessibleObject writer = writerFor(reader, members);
              if (writer != null) {
                writable.add(new Property(name, typeIn(type, writer), writer));
              }
            });
    Constructor<?> plain =
        Stream.of(type.getDeclaredConstructors())
            .filter(one -> one.getParameterCount() == 0)
            .findAny()
            .orElse(null);
    return new BeanShape(
        readable, writable, Modifier.isAbstract(type.getModifiers()) ? null : plain);
  }

  /**
   * Properties come in the order of their fields, and then of their names. Each has its methods
   * before its fields, and a subclass's before those that it overrides.
   */
  private static Map<String, List<AccessibleObject>> membersByProperty(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    List<Method> methods = new ArrayList<>();
    for (Class<?> owner = type; !Types.isJdk(owner); owner = owner.getSuperclass()) {
      fields.addAll(0, Stream.of(owner.getDeclaredFields()).filter(BeanShape::counts).toList());
      methods.addAll(sorted(owner.getDeclaredMethods()));
    }
    sorted(type.getMethods()).stream().filter(Method::isDefault).forEach(methods::add);
    Map<String, List<AccessibleObject>> members = new LinkedHashMap<>();
    fields.forEach(field -> members.put(field.getName(), new ArrayList<>()));
    for (Method method : methods) {
      String property = propertyOf(method);
      if (property != null) {
        members.computeIfAbsent(property, _ -> new ArrayList<>()).add(method);
      }
    }
    fields
        .reversed()
        .forEach(field -> Objects.requireNonNull(members.get(field.getName())).add(field));
    return members;
  }

  private static boolean counts(Member member) {
    return !member.isSynthetic()
        && !Modifier.isStatic(member.getModifiers())
        && !Types.isJdk(member.getDeclaringClass());
  }

  private static List<Method> sorted(Method[] methods) {
    return Stream.of(methods)
        .filter(method -> counts(method) && Modifier.isPublic(method.getModifiers()))
        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
        .toList();
  }

  private static @Nullable String propertyOf(Method method) {
    String name = method.getName();
    Class<?> result = Types.boxed(method.getReturnType());
    String prefix;
    if (method.getParameterCount() == 1) {
      prefix = "set";
    } else if (method.getParameterCount() == 0 && result != Void.class) {
      prefix = result == Boolean.class && name.startsWith("is") ? "is" : "get";
    } else {
      return null;
    }
    String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
    if (rest.isEmpty() || !Character.isUpperCase(rest.charAt(0))) {
      return null;
    }
    // As in JavaBeans, getURL is the property URL.
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  private static String nameOf(String javaName, List<AccessibleObject> members) {
    AccessibleObject named = first(members, one -> one.isAnnotationPresent(JsName.class));
    return named == null ? javaName : Types.jsName(named, javaName);
  }

  private static @Nullable AccessibleObject first(
      List<AccessibleObject> members, Predicate<AccessibleObject> test) {
    return members.stream().filter(test).findFirst().orElse(null);
  }

  private static boolean reads(AccessibleObject member) {
    return member instanceof Field field
        ? Modifier.isPublic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())
        : ((Method) member).getParameterCount() == 0;
  }

  private static boolean writes(AccessibleObject member) {
    return member instanceof Field field
        ? reads(field) && !Modifier.isFinal(field.getModifiers())
        : !reads(member);
  }

  /** Of overloaded setters, the one that takes what the getter gives. */
  private static @Nullable AccessibleObject writerFor(
      @Nullable AccessibleObject reader, List<AccessibleObject> members) {
    AccessibleObject matching =
        reader == null
            ? null
            : first(members, one -> writes(one) && typeOf(one).equals(typeOf(reader)));
    return matching != null ? matching : first(members, BeanShape::writes);
  }

  private static Type typeOf(AccessibleObject member) {
    if (member instanceof Method method) {
      return reads(method) ? method.getGenericReturnType() : method.getGenericParameterTypes()[0];
    }
    return ((Field) member).getGenericType();
  }

  /** Returns a member's type in terms of the variables of {@code heir}, which inherits it. */
  private static Type typeIn(Class<?> heir, AccessibleObject member) {
    Class<?> owner = ((Member) member).getDeclaringClass();
    return heir == owner || owner.isInterface()
        ? typeOf(member)
        : Types.resolve(typeIn(heir.getSuperclass(), member), heir.getGenericSuperclass());
  }
}
