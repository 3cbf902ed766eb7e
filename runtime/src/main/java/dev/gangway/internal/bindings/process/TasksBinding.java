package dev.gangway.internal.bindings.process;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;

/** The queues that run at the end of a callback: ticks and microtasks. */
@Binding("process/tasks")
final class TasksBinding {
  private final NodeInstance instance;
  private final Js js;

  TasksBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
  }

  @Export
  void requestTicks() {
    instance.callbacks().requestTicks();
  }

  @Export
  void enqueueMicrotask(@Ts("() => void") Object task) {
    instance.agent().enqueueMicrotask(task);
  }

  /** Returns whether any rejection waits to be reported. */
  @Export
  boolean runMicrotasks() {
    js.runMicrotasks();
    return !instance.callbacks().rejections().isEmpty();
  }
}
