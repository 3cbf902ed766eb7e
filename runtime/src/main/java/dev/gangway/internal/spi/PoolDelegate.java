package dev.gangway.internal.spi;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of a {@code NodeRuntimePool}, whose Javadoc is the contract. Safe on any thread.
 */
public interface PoolDelegate {
  /** The constructor of the API's record, which this package cannot name. */
  @FunctionalInterface
  interface StatisticsFactory<S> {
    S create(
        int idle,
        int busy,
        int replacing,
        int queued,
        long calls,
        long rejected,
        long timedOut,
        long replaced);
  }

  <T> T require(String specifier, Class<T> type);

  <T extends @Nullable Object> T use(Function<RuntimeDelegate, T> work);

  <S> S statistics(StatisticsFactory<S> factory);

  void close();
}
