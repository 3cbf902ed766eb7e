package dev.gangway;

import dev.gangway.internal.embed.SessionPool;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Several runtimes that share one engine, so that a server can use more than one core. Each use
 * goes to the least busy runtime, and a runtime that has ended is replaced. Safe on any thread.
 *
 * <p>The runtimes share no JavaScript state, and an object stays with the runtime that made it.
 *
 * @see NodeRuntime.Builder#buildPool
 */
public final class NodeRuntimePool implements AutoCloseable {
  private final SessionPool sessions;

  NodeRuntimePool(SessionPool sessions) {
    this.sessions = sessions;
  }

  /**
   * Loads a module in every runtime, and returns one object that spreads its calls over them.
   *
   * @param type an interface
   */
  public <T> T require(String specifier, Class<T> type) {
    return sessions.require(Objects.requireNonNull(specifier, "specifier"), type);
  }

  /**
   * Gives {@code work} one runtime, on the calling thread, for several steps that belong together.
   * Other threads may use that runtime meanwhile; {@link NodeRuntime#batch} keeps them out.
   */
  public <T extends @Nullable Object> T use(Function<NodeRuntime, T> work) {
    Objects.requireNonNull(work, "work");
    return sessions.use(session -> work.apply(new NodeRuntime(session)));
  }

  /** Closes every runtime, as {@link NodeRuntime#close} does, and the engine. */
  @Override
  public void close() {
    sessions.close();
  }
}
