package dev.gangway.internal.embed.types;

import dev.gangway.internal.platform.CallbackTargets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what has been worked out about a class for as long as that class lives. Safe on any thread.
 *
 * <p>A value is stored in its class. In one that outlives Gangway's class loader, such as the
 * JDK's, it would keep that loader alive, so those get a new value each time.
 */
public final class TypeCache<T> {
  private static final @Nullable ClassLoader OURS = TypeCache.class.getClassLoader();

  private final Function<Class<?>, T> compute;
  private final ClassValue<T> values =
      new ClassValue<>() {
        @Override
        protected T computeValue(Class<?> type) {
          return compute.apply(type);
        }
      };

  public TypeCache(Function<Class<?>, T> compute) {
    this.compute = compute;
  }

  public T get(Class<?> type) {
    return !CallbackTargets.CAN_UNLOAD || dependsOnUs(type)
        ? values.get(type)
        : compute.apply(type);
  }

  private static boolean dependsOnUs(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    while (loader != null && loader != OURS) {
      loader = loader.getParent();
    }
    return loader != null;
  }
}
