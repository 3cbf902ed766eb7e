package dev.gangway.internal.bindings.async_hooks;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** The stores of AsyncLocalStorage, and the events that async hooks report. */
@Binding("async_hooks")
final class AsyncContextBinding {
  private static final String STORES = "Map<object, unknown> | undefined";

  private final NodeInstance instance;
  private final InstanceAgent agent;

  AsyncContextBinding(NodeInstance instance) {
    this.instance = instance;
    agent = instance.agent();
  }

  @Export
  boolean isRunningMain() {
    return instance.isRunningMain();
  }

  @Export(STORES)
  Object currentStores() {
    return agent.stores();
  }

  @Export(STORES)
  Object swapStores(@Ts(STORES) Object stores) {
    return agent.swapStores(stores);
  }

  @Export
  void trackNativeResources(@Ts("object") Object tracker) {
    instance.callbacks().setTracker(tracker);
  }

  @Export
  void observePromises(@Ts("object") @Nullable Object observer) {
    agent.observePromises(observer);
  }
}
