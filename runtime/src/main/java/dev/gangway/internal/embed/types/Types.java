package dev.gangway.internal.embed.types;

import dev.gangway.JsName;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What conversions need to know about Java types. */
public final class Types {
  private static final ClassValue<List<Method>> ABSTRACT_METHODS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Stream.of(type.getMethods())
              .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
              .toList();
        }
      };

  private Types() {}

  public static Class<?> raw(Type type) {
    return switch (type) {
      case Class<?> plain -> plain;
      case ParameterizedType generic -> raw(generic.getRawType());
      case GenericArrayType array -> raw(array.getGenericComponentType()).arrayType();
      default -> raw(bound(type));
    };
  }

  /** Returns the type that a wildcard or a variable stands for at best, or the type itself. */
  public static Type bound(Type type) {
    return switch (type) {
      case WildcardType wildcard when wildcard.getLowerBounds().length > 0 ->
          wildcard.getLowerBounds()[0];
      case WildcardType wildcard -> bound(wildcard.getUpperBounds()[0]);
      case TypeVariable<?> variable -> raw(variable.getBounds()[0]);
      default -> type;
    };
  }

  /** Returns a type argument, or {@code Object} for a raw type. */
  public static Type argument(Type type, int index) {
    return bound(type) instanceof ParameterizedType generic
            && index < generic.getActualTypeArguments().length
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  /** Returns what {@code type} gives for the first variable of its interface {@code face}. */
  public static Type argumentOf(Type type, Class<?> face) {
    return Objects.requireNonNullElse(lookUp(face.getTypeParameters()[0], type), Object.class);
  }

  public static Type component(Type array) {
    return array instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : Objects.requireNonNullElse(raw(array).getComponentType(), Object.class);
  }

  /** Replaces the variables in the type of a member with what {@code owner} gives for them. */
  public static Type resolve(Type member, Type owner) {
    return switch (member) {
      case TypeVariable<?> variable -> Objects.requireNonNullElse(lookUp(variable, owner), member);
      case WildcardType wildcard when wildcard.getLowerBounds().length == 0 ->
          resolve(wildcard.getUpperBounds()[0], owner);
      case WildcardType wildcard -> resolve(wildcard.getLowerBounds()[0], owner);
      case ParameterizedType generic ->
          new Applied(
              raw(generic),
              Stream.of(generic.getActualTypeArguments()).map(one -> resolve(one, owner)).toList());
      default -> member;
    };
  }

  private static @Nullable Type lookUp(TypeVariable<?> variable, Type owner) {
    int index = List.of(raw(owner).getTypeParameters()).indexOf(variable);
    if (index >= 0) {
      return argument(owner, index);
    }
    for (Type parent : raw(owner).getGenericInterfaces()) {
      Type found = lookUp(variable, parent);
      if (found != null) {
        return resolve(found, owner);
      }
    }
    return null;
  }

  /** Tells whether the class is the JDK's, and so no application's own. */
  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Returns the wrapper of a primitive type, or any other type itself. */
  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** Tells whether scripts can iterate over objects of this type. */
  public static boolean isIterable(Class<?> type) {
    return Iterator.class.isAssignableFrom(type)
        || Iterable.class.isAssignableFrom(type)
        || BaseStream.class.isAssignableFrom(type)
        || Flow.Publisher.class.isAssignableFrom(type);
  }

  public static boolean isFuture(Class<?> type) {
    return type == CompletableFuture.class || type == CompletionStage.class;
  }

  public static List<Method> abstractMethods(Class<?> type) {
    return ABSTRACT_METHODS.get(type);
  }

  /** Tells whether an interface's abstract methods are all overloads of one name. */
  public static boolean hasOneName(Class<?> type) {
    return ABSTRACT_METHODS.get(type).stream().map(Method::getName).distinct().count() == 1;
  }

  /** Returns an interface's only abstract method, or null. */
  public static @Nullable Method singleMethod(Class<?> type) {
    List<Method> methods = type.isInterface() ? ABSTRACT_METHODS.get(type) : List.of();
    return methods.size() == 1 ? methods.getFirst() : null;
  }

  public static boolean isOfObject(Method method) {
    return Stream.of(Object.class.getMethods())
        .anyMatch(
            known ->
                known.getName().equals(method.getName())
                    && Arrays.equals(known.getParameterTypes(), method.getParameterTypes()));
  }

  public static String jsName(AnnotatedElement element, String javaName) {
    JsName renamed = element.getAnnotation(JsName.class);
    return renamed == null ? javaName : renamed.value();
  }

  public static String jsName(Enum<?> constant) {
    try {
      String name = constant.name();
      return jsName(constant.getDeclaringClass().getField(name), name.toLowerCase(Locale.ROOT));
    } catch (NoSuchFieldException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Applications declare their interfaces and records with any visibility. */
  public static <T extends AccessibleObject> T accessible(T member) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          "Gangway cannot call " + member + ". Make it public, or open its package to Gangway.");
    }
    return member;
  }

  private record Applied(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }
}
