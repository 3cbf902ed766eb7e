package dev.gangway.internal.embed;

import dev.gangway.JsValue;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.Engines;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** A fixed number of runtimes on one engine. Safe on any thread. */
public final class SessionPool {
  private final Engine engine;
  private final Supplier<Session> starter;
  private final List<Seat> seats = new ArrayList<>();
  private final AtomicInteger turn = new AtomicInteger();
  private volatile boolean closed;

  /** The place of one runtime, and of those that replace it. */
  private final class Seat {
    final AtomicInteger users = new AtomicInteger();
    final ReentrantLock replacing = new ReentrantLock();
    volatile Session session = starter.get();

    Session open() {
      if (!session.isOpen()) {
        replacing.lock();
        try {
          if (!closed && !session.isOpen()) {
            session.awaitClose();
            session = starter.get();
          }
        } finally {
          replacing.unlock();
        }
      }
      return session;
    }
  }

  public SessionPool(Settings settings, int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A pool needs at least one runtime, not " + size);
    }
    Prerequisites.check();
    engine = Engines.newSharedEngine();
    try {
      starter = settings.starter(engine);
      while (seats.size() < size) {
        seats.add(new Seat());
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  public <T extends @Nullable Object> T use(Function<Session, T> work) {
    if (closed) {
      throw new RuntimeClosedException("The pool was closed", null);
    }
    Seat seat = choose();
    seat.users.incrementAndGet();
    try {
      return work.apply(seat.open());
    } finally {
      seat.users.decrementAndGet();
    }
  }

  private Seat choose() {
    int start = Math.floorMod(turn.getAndIncrement(), seats.size());
    Seat best = seats.get(start);
    for (int i = 0; i < seats.size(); i++) {
      Seat seat = seats.get((start + i) % seats.size());
      // A callback stays in its own runtime, since two that wait for each other never go on.
      if (seat.session.instance.isCurrentThread()) {
        return seat;
      } else if (seat.users.get() < best.users.get()) {
        best = seat;
      }
    }
    return best;
  }

  public <T> T require(String specifier, Class<T> type) {
    if (!type.isInterface() || type == JsValue.class) {
      throw new IllegalArgumentException(
          "A pool spreads the calls of an interface of yours, and "
              + type.getName()
              + " is none."
              + " To work with one runtime's values, call use().");
    }
    Map<Session, T> modules = new ConcurrentHashMap<>();
    Function<Session, T> moduleIn =
        session -> {
          T module = modules.get(session);
          if (module == null) {
            modules.keySet().removeIf(other -> !other.isOpen());
            module = session.load("require", specifier, type);
            modules.put(session, module);
          }
          return module;
        };
    for (Seat seat : seats) {
      var unused = moduleIn.apply(seat.open());
    }
    return BoundInterface.proxy(
        type,
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              default -> specifier + " in a pool of " + seats.size();
            };
          }
          try {
            return use(session -> forward(moduleIn.apply(session), method, arguments));
          } catch (Failures.CheckedFailure wrapper) {
            throw wrapper.getUndeclaredThrowable();
          } catch (RuntimeClosedException ended) {
            if (Types.isFuture(method.getReturnType())) {
              return CompletableFuture.failedFuture(ended);
            }
            throw ended;
          }
        });
  }

  private static @Nullable Object forward(Object module, Method method, Object[] arguments) {
    try {
      return Proxy.getInvocationHandler(module).invoke(module, method, arguments);
    } catch (Throwable thrown) {
      throw Failures.unchecked(thrown);
    }
  }

  public void close() {
    closed = true;
    if (seats.stream().anyMatch(seat -> seat.session.instance.isCurrentThread())) {
      Thread.startVirtualThread(this::close);
      return;
    }
    for (Seat seat : seats) {
      seat.replacing.lock();
      try {
        seat.session.beginClose();
      } finally {
        seat.replacing.unlock();
      }
    }
    seats.forEach(seat -> seat.session.awaitClose());
    engine.close();
  }
}
