package dev.gangway.internal.bindings.timers;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.tasks.AsyncWaits;
import dev.gangway.internal.instance.NodeInstance;

/** Lets a timer end an {@code Atomics.waitAsync}. */
@Binding("timers/atomics")
final class AtomicsBinding {
  private final Js js;

  AtomicsBinding(NodeInstance instance) {
    js = instance.js();
  }

  @Export
  void timeOut(
      @Ts("Int32Array | BigInt64Array") Object array,
      int index,
      @Ts("Promise<unknown>") Object promise) {
    AsyncWaits.timeOut(js, array, index, promise);
  }
}
