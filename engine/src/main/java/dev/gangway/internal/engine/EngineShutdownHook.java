package dev.gangway.internal.engine;

import dev.gangway.internal.platform.CallbackTargets;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;

/**
 * Keeps Truffle from adding its shutdown hook with our first engine. The hook would hold Truffle's
 * class loader and the building thread's context loader for ever, and we close engines ourselves.
 * An engine of the application's own still adds it.
 */
public final class EngineShutdownHook {
  private EngineShutdownHook() {}

  public static <T> T without(Supplier<T> build) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (!CallbackTargets.CAN_UNLOAD && context == ClassLoader.getSystemClassLoader()) {
      return build.get();
    }
    try {
      Field added = Engine.class.getDeclaredField("shutdownHookInitialized");
      added.setAccessible(true);
      return pretending(added, build);
    } catch (ReflectiveOperationException | InaccessibleObjectException anotherTruffle) {
      return build.get();
    }
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  private static <T> T pretending(Field added, Supplier<T> build) throws IllegalAccessException {
    // Copies of Gangway in several class loaders may share one Truffle.
    synchronized (Engine.class) {
      boolean before = added.getBoolean(null);
      added.setBoolean(null, true);
      try {
        return build.get();
      } finally {
        added.setBoolean(null, before);
      }
    }
  }
}
