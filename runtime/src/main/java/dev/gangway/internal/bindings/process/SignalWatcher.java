package dev.gangway.internal.bindings.process;

import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.Uv;

/** Calls a function for each delivery of one signal. It does not keep the loop alive. */
final class SignalWatcher extends UvHandle {
  private static final long ON_SIGNAL =
      EventLoop.callback(SignalWatcher.class, (watcher, _, _, _) -> watcher.deliver());

  private final NodeInstance instance;
  private final int signal;
  private final Object listener;

  SignalWatcher(NodeInstance instance, int signal, Object listener) {
    super(instance.loop(), Uv.UV_SIGNAL);
    this.instance = instance;
    this.signal = signal;
    this.listener = listener;
    Uv.uv_signal_init(loop.address(), address);
    setReferenced(false);
  }

  /** Returns the watcher, or a libuv error number. */
  Object start() {
    int status = Uv.uv_signal_start(address, ON_SIGNAL, signal);
    if (status != 0) {
      close();
      return status;
    }
    return Values.opaque(this);
  }

  private void deliver() {
    instance.callbacks().run(null, () -> instance.js().call(listener, null));
  }
}
