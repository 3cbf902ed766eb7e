package dev.gangway.internal.embed;

import dev.gangway.internal.embed.types.CheckedFailure;
import dev.gangway.internal.embed.types.Types;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Implements an interface with one module, in whichever runtime of a pool is free. */
final class PooledModule implements InvocationHandler {
  private final SessionPool pool;
  private final String specifier;
  private final Class<?> type;
  private final Map<Session, Object> bound = new ConcurrentHashMap<>();

  PooledModule(SessionPool pool, String specifier, Class<?> type) {
    this.pool = pool;
    this.specifier = specifier;
    this.type = type;
  }

  /** Returns the module as one runtime has it, loading it if need be. */
  Object in(Session session) {
    Object module = bound.get(session);
    if (module == null) {
      bound.keySet().removeIf(other -> !other.isOpen());
      module = session.require(specifier, type);
      bound.put(session, module);
    }
    return module;
  }

  private BoundInterface handlerIn(Session session) {
    return (BoundInterface) Proxy.getInvocationHandler(in(session));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? BoundInterface.NO_ARGUMENTS : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> specifier + " in a pool of " + pool.size();
      };
    }
    return BoundInterface.reporting(
        Types.isFuture(method.getReturnType()),
        () ->
            method.isDefault()
                ? pool.withSession(session -> runDefault(session, method, arguments))
                : pool.call(session -> handlerIn(session).apply(method, arguments)));
  }

  /** On the calling thread, where it may block, and with all its calls on one runtime. */
  private @Nullable Object runDefault(
      Session session, Method method, @Nullable Object[] arguments) {
    try {
      return handlerIn(session).invoke(in(session), method, arguments);
    } catch (Throwable thrown) {
      throw CheckedFailure.unchecked(thrown);
    }
  }
}
