package dev.gangway.internal.bindings.process;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.instance.NodeInstance;

/** Listens for signals. */
@Binding("process/signals")
final class SignalsBinding {
  private final NodeInstance instance;

  SignalsBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export("JavaHandle<'SignalWatcher'> | number")
  Object start(int signal, @Ts("() => void") Object listener) {
    return new SignalWatcher(instance, signal, listener).start();
  }

  @Export
  static void stop(SignalWatcher watcher) {
    watcher.close();
  }
}
