package dev.gangway.internal.embed.types;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the declared types of which no value but null can cross, in one direction. */
final class Convertibility {
  /** Problems of single properties, in records and beans that can cross without them. */
  final List<String> partial = new ArrayList<>();

  private final @Nullable Converters converters;
  private final boolean toJava;
  private final Set<Class<?>> visited = new HashSet<>();

  Convertibility(@Nullable Converters converters, boolean toJava) {
    this.converters = converters;
    this.toJava = toJava;
  }

  /** Says why a class cannot be made from a script's value, and what to do. */
  private static String cannotReceive(Class<?> type) {
    return type.getName()
        + " cannot be made from a JavaScript value. Declare JsValue, a record, an interface that is"
        + " not sealed, or a class with setters and a constructor without parameters, or register"
        + " a converter with Builder.converter().";
  }

  private static String cannotPass(Class<?> type) {
    return type.getName()
        + " has no JavaScript form. Declare a record, a class with getters or an interface, or"
        + " register a converter with Builder.converter().";
  }

  /** Returns the cause and the remedy, or null if values of the type can cross. */
  @Nullable String problemOf(Type type) {
    Class<?> raw = Types.raw(type);
    if (isBasic(raw) || (converters != null && converters.find(raw, null) != null)) {
      return null;
    } else if (raw.isArray()) {
      return problemOf(Types.component(type));
    } else if (raw == Map.class) {
      String ofKeys = problemOf(Types.argument(type, 0));
      return ofKeys != null ? ofKeys : problemOf(Types.argument(type, 1));
    } else if (isContainer(raw)) {
      return problemOf(Types.argument(type, 0));
    } else if (raw.isInterface()) {
      return toJava && raw.isSealed() && raw != MemorySegment.class ? cannotReceive(raw) : null;
    } else if (raw.isEnum() || Throwable.class.isAssignableFrom(raw)) {
      return null;
    } else if (raw.isRecord() || (toJava ? Family.of(raw) == Family.BEAN : isReadableBean(raw))) {
      return visited.add(raw) ? problemOfProperties(type, raw) : null;
    } else if (toJava) {
      return Family.of(raw) == Family.NONE ? cannotReceive(raw) : null;
    }
    return mayPass(raw) ? null : cannotPass(raw);
  }

  private static boolean isBasic(Class<?> type) {
    return type.isPrimitive()
        || type == String.class
        || type == Object.class
        || type == Void.class
        || type == Boolean.class
        || type == Character.class
        || type == Number.class
        || (Number.class.isAssignableFrom(type) && type.getPackageName().equals("java.lang"))
        || type == BigInteger.class
        || type == ByteBuffer.class
        || type == Instant.class;
  }

  private static boolean isContainer(Class<?> type) {
    return type == List.class
        || type == Set.class
        || type == Collection.class
        || type == Iterable.class
        || type == Optional.class
        || Types.isFuture(type)
        || (type.isInterface() && Types.isJdk(type) && Family.of(type) == Family.SEQUENCE);
  }

  private static boolean isReadableBean(Class<?> type) {
    return !Types.isJdk(type) && !hasFormOfItsOwn(type) && !BeanShape.of(type).readable().isEmpty();
  }

  /** A value's own class decides how it is passed, and an application's may have subclasses. */
  private static boolean mayPass(Class<?> type) {
    return hasFormOfItsOwn(type)
        || Family.of(type) == Family.VALUE
        || type == Record.class
        || type == Enum.class
        || (!Types.isJdk(type) && !Modifier.isFinal(type.getModifiers()));
  }

  private static boolean hasFormOfItsOwn(Class<?> type) {
    return Types.isIterable(type)
        || Stream.of(
                Map.class,
                CharSequence.class,
                CompletionStage.class,
                Buffer.class,
                Date.class,
                InputStream.class,
                OutputStream.class)
            .anyMatch(known -> known.isAssignableFrom(type));
  }

  private @Nullable String problemOfProperties(Type type, Class<?> raw) {
    Map<String, Type> properties = new LinkedHashMap<>();
    try {
      if (raw.isRecord()) {
        RecordShape.of(raw).components().forEach(one -> properties.put(one.name(), one.type()));
      } else {
        BeanShape bean = BeanShape.of(raw);
        (toJava ? bean.writable() : bean.readable())
            .forEach(one -> properties.put(one.name(), one.type()));
      }
    } catch (IllegalArgumentException inaccessible) {
      return inaccessible.getMessage();
    }
    List<String> problems = new ArrayList<>();
    properties.forEach(
        (name, declared) -> {
          String problem = problemOf(Types.resolve(declared, type));
          if (problem != null) {
            problems.add(raw.getSimpleName() + "." + name + ": " + problem);
          }
        });
    // A record that is passed for a one-method interface, or a bean's subclass, may still do.
    if (toJava && !problems.isEmpty() && problems.size() == properties.size()) {
      visited.remove(raw);
      return problems.getFirst();
    }
    partial.addAll(problems);
    return null;
  }
}
