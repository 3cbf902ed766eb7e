package dev.gangway.internal.embed.types;

import dev.gangway.JsValue;
import dev.gangway.internal.spi.Converter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the converters that an application has registered, and runs them. */
public final class Converters {
  private final List<Converter> registered;

  public Converters(List<Converter> registered) {
    this.registered = registered;
  }

  /**
   * Returns the converter of the nearest supertype, or null. Of unrelated ones, the first wins.
   *
   * @param applied the converter whose form this is, which must not take its own result again
   */
  public @Nullable Converter find(Class<?> type, @Nullable Converter applied) {
    Class<?> boxed = Types.boxed(type);
    Converter best = null;
    for (Converter one : registered) {
      if (Types.boxed(one.type()).isAssignableFrom(boxed)
          && (best == null || Types.boxed(best.type()).isAssignableFrom(Types.boxed(one.type())))) {
        best = one;
      }
    }
    return best == null || best.equals(applied) || JsValue.class.isAssignableFrom(type)
        ? null
        : best;
  }

  public static @Nullable Object toForm(Converter converter, Object value) {
    try {
      return converter.toForm().apply(value);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(failed(converter, e), e);
    }
  }

  /** Fails as any value that does not fit does, so that another overload gets its turn. */
  public static @Nullable Object fromForm(
      Converter converter, @Nullable Object form, Class<?> target) {
    Object result;
    try {
      result = form == null ? null : converter.fromForm().apply(form);
    } catch (RuntimeException e) {
      throw Mismatches.causedBy(failed(converter, e), e);
    }
    if (result == null ? target.isPrimitive() : !Types.boxed(target).isInstance(result)) {
      throw new ClassCastException(
          "The converter of "
              + converter.type().getName()
              + " gave "
              + (result == null ? "null" : "a " + result.getClass().getName())
              + " where a "
              + target.getName()
              + " is declared");
    }
    return result;
  }

  private static String failed(Converter converter, RuntimeException failure) {
    return "The converter of " + converter.type().getName() + " threw " + failure;
  }
}
