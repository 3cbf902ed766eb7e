package dev.gangway.internal.spi;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does the work of a {@code NodeRuntime}, whose Javadoc is the contract. Safe on any thread. */
public interface RuntimeDelegate {
  <T> T require(String specifier, Class<T> type);

  <T> CompletableFuture<T> importModule(String specifier, Class<T> type);

  <T> T eval(String code, Class<T> type);

  int run(Path script);

  <T extends @Nullable Object> T batch(Supplier<T> calls);

  boolean isOpen();

  CompletableFuture<Integer> onExit();

  void close();
}
