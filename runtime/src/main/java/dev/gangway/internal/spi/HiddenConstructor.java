package dev.gangway.internal.spi;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets an exception of the public API keep its constructor private: its static initializer
 * registers the constructor here. Safe on any thread.
 *
 * @param <D> what the exception is made from
 */
public final class HiddenConstructor<D> {
  public static final HiddenConstructor<ScriptError> JS_EXCEPTION = new HiddenConstructor<>();
  public static final HiddenConstructor<Timeout> CALL_TIMEOUT = new HiddenConstructor<>();

  /** What a script threw. The {@code value} is a {@code JsValue}. */
  public record ScriptError(
      String name,
      @Nullable String code,
      String message,
      String stack,
      Object value,
      @Nullable Throwable cause) {}

  /** How a call passed its time limit, and where its script was. */
  public record Timeout(String message, String stack) {}

  private volatile @Nullable Function<D, RuntimeException> constructor;

  private HiddenConstructor() {}

  public void register(Function<D, RuntimeException> constructor) {
    this.constructor = constructor;
  }

  /** Takes the class that registers here, which may not have been initialized yet. */
  public <E extends RuntimeException> E create(Class<E> type, D details) {
    try {
      MethodHandles.publicLookup().ensureInitialized(type);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return type.cast(Objects.requireNonNull(constructor).apply(details));
  }
}
