package dev.gangway.internal.bindings.process;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.tasks.Rejections;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** The rejected promises that have yet to be reported. */
@Binding("process/rejections")
final class RejectionsBinding {
  private final Rejections rejections;

  RejectionsBinding(NodeInstance instance) {
    rejections = instance.callbacks().rejections();
  }

  @Export
  int unhandledCount() {
    return rejections.unhandledCount();
  }

  @Export(
      "[promise: Promise<unknown>, reason: unknown, stores: Map<object, unknown> | undefined]"
          + " | undefined")
  @Nullable Object takeUnhandled() {
    return rejections.takeUnhandled();
  }

  @Export("Promise<unknown> | undefined")
  @Nullable Object takeHandledLate() {
    return rejections.takeHandledLate();
  }
}
