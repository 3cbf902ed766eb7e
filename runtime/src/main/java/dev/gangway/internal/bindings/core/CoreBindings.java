package dev.gangway.internal.bindings.core;

import dev.gangway.internal.bindings.Binding;

/** The bindings of this package, by name. */
public final class CoreBindings {
  private CoreBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "process" -> ProcessBinding.fill(binding);
      case "tasks" -> TasksBinding.fill(binding);
      case "rejections" -> TasksBinding.fillRejections(binding);
      case "async_context" -> TasksBinding.fillAsyncContext(binding);
      case "timers" -> TimersBinding.fill(binding);
      case "control" -> ControlBinding.fill(binding);
      case "clock" -> UsageBinding.fillClock(binding);
      case "usage" -> UsageBinding.fill(binding);
      case "signals" -> SignalWatcher.fill(binding);
      case "atomics" -> TasksBinding.fillAtomics(binding);
      case "messaging" -> WorkerBindings.fillMessaging(binding);
      case "workers" -> WorkerBindings.fillWorkers(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
