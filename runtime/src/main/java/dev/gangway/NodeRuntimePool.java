package dev.gangway;

import dev.gangway.internal.spi.PoolDelegate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Several runtimes that share one engine, so that a server can use more than one core. Each use
 * goes to a runtime that is free, or waits for the first that is, and a runtime that has ended is
 * replaced in the background. Safe on any thread.
 *
 * <p>The runtimes share no JavaScript state, and an object stays with the runtime that made it.
 *
 * @see NodeRuntime.Builder#buildPool
 */
public final class NodeRuntimePool implements AutoCloseable {
  private final PoolDelegate delegate;
  private final Runnable beforeClose;

  NodeRuntimePool(PoolDelegate delegate) {
    this(delegate, () -> {});
  }

  private NodeRuntimePool(PoolDelegate delegate, Runnable beforeClose) {
    this.delegate = delegate;
    this.beforeClose = beforeClose;
  }

  NodeRuntimePool withCloseAction(Runnable action) {
    return new NodeRuntimePool(delegate, action);
  }

  /**
   * Loads a module in every runtime, in a busy one later, and returns one object that spreads its
   * calls over them.
   *
   * @param type an interface
   */
  public <T> T require(String specifier, Class<T> type) {
    return delegate.require(Objects.requireNonNull(specifier, "specifier"), type);
  }

  /**
   * Gives {@code work} one runtime, on the calling thread, for several steps that belong together.
   * Other threads may use that runtime meanwhile; {@link NodeRuntime#batch} keeps them out.
   */
  public <T extends @Nullable Object> T use(Function<NodeRuntime, T> work) {
    Objects.requireNonNull(work, "work");
    return delegate.use(runtime -> work.apply(new NodeRuntime(runtime)));
  }

  /** Returns the pool's present state, and its totals since it was built. */
  public Statistics statistics() {
    return delegate.statistics(Statistics::new);
  }

  /**
   * A pool at one moment. The figures are read one after another, while calls go on.
   *
   * @param idle runtimes with no call
   * @param busy runtimes that are in a call, or that a call has found busy
   * @param replacing runtimes that have ended, and whose successors are not ready
   * @param queued calls that wait for a runtime
   * @param calls calls and uses that were accepted
   * @param rejected those that {@link NodeRuntime.Builder#maxQueuedCalls} refused
   * @param timedOut calls and futures that passed {@link NodeRuntime.Builder#callTimeout}
   * @param replaced runtimes that have taken an ended one's place
   */
  public record Statistics(
      int idle,
      int busy,
      int replacing,
      int queued,
      long calls,
      long rejected,
      long timedOut,
      long replaced) {}

  /** Closes every runtime, as {@link NodeRuntime#close} does, and the engine. */
  @Override
  public void close() {
    beforeClose.run();
    delegate.close();
  }
}
