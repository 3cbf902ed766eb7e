package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** Loads a pool's modules into each of its runtimes, present and future. Safe on any thread. */
final class PoolLoader {
  /** How long a runtime has to start a load. Nobody waits for it after that. */
  private static final long LOAD_OFFER_NANOS = 1_000_000_000;

  /** Loading a package takes seconds, which a limit that suits its calls may not allow. */
  private static final long LEAST_LOAD_NANOS = 60_000_000_000L;

  private final SessionPool pool;
  private final long limit;
  private final Set<String> specifiers = new CopyOnWriteArraySet<>();

  PoolLoader(SessionPool pool, long callTimeout) {
    this.pool = pool;
    limit = Math.max(callTimeout, LEAST_LOAD_NANOS);
  }

  <T> T require(String specifier, Class<T> type) {
    if (!type.isInterface() || type == JsValue.class) {
      throw new IllegalArgumentException(
          "A pool spreads the calls of an interface of yours, and "
              + type.getName()
              + " is none."
              + " To work with one runtime's values, call use().");
    }
    PooledModule module = new PooledModule(pool, specifier, type);
    Session own = pool.ownSession();
    if (own != null) {
      module.in(own);
    } else if (!loadWhereFree(module)) {
      pool.dispatch(new Call<>(module::in, limit, true));
    }
    specifiers.add(specifier);
    return BoundInterface.proxy(type, module);
  }

  /** A busy runtime loads the module when it is free. Returns whether any has loaded it now. */
  private boolean loadWhereFree(PooledModule module) {
    boolean loaded = false;
    for (Session session : pool.sessions()) {
      if (session.isOpen()) {
        Call<Object> load = new Call<>(module::in, limit, false);
        session.calls.offer(load);
        if (load.startsWithin(LOAD_OFFER_NANOS) && load.hasStarted()) {
          load.await();
          loaded = true;
        }
      }
    }
    return loaded;
  }

  /** Loads the pool's modules into a new runtime. A call that needs one reports its failure. */
  void preload(Session fresh) {
    for (String specifier : specifiers) {
      try {
        fresh.calls.await(new Call<>(_ -> fresh.require(specifier, JsValue.class), limit, false));
      } catch (RuntimeException reportedLater) {
        // Another module may still load.
      }
    }
  }
}
