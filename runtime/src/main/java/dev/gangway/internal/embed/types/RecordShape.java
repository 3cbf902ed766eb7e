package dev.gangway.internal.embed.types;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to take a record apart and put one together. */
public record RecordShape(List<Component> components, Constructor<?> constructor) {
  private static final TypeCache<RecordShape> SHAPES = new TypeCache<>(RecordShape::inspect);

  /** One component, under its JavaScript name. */
  public record Component(String name, Type type, Method accessor) {
    public @Nullable Object read(Object record) {
      try {
        return accessor.invoke(record);
      } catch (ReflectiveOperationException e) {
        throw unwrapped(e);
      }
    }
  }

  public static RecordShape of(Class<?> type) {
    return SHAPES.get(type);
  }

  private static RecordShape inspect(Class<?> type) {
    List<Component> components = new ArrayList<>();
    List<Class<?>> parameters = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      String name = Types.jsName(part, part.getName());
      components.add(
          new Component(name, part.getGenericType(), Types.accessible(part.getAccessor())));
      parameters.add(part.getType());
    }
    try {
      Constructor<?> canonical = type.getDeclaredConstructor(parameters.toArray(Class<?>[]::new));
      return new RecordShape(components, Types.accessible(canonical));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  public Object create(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  private static RuntimeException unwrapped(ReflectiveOperationException e) {
    return CheckedFailure.unchecked(Objects.requireNonNullElse(e.getCause(), e));
  }
}
