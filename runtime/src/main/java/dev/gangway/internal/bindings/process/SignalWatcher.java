package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.Uv;

/** Calls a function for each delivery of one signal. It does not keep the loop alive. */
public final class SignalWatcher extends UvHandle {
  private static final long ON_SIGNAL =
      EventLoop.callback(SignalWatcher.class, (watcher, _, _, _) -> watcher.deliver());

  private final NodeInstance instance;
  private final int signal;
  private final Object listener;

  private SignalWatcher(NodeInstance instance, int signal, Object listener) {
    super(instance.loop(), Uv.UV_SIGNAL);
    this.instance = instance;
    this.signal = signal;
    this.listener = listener;
    Uv.uv_signal_init(loop.address(), address);
    setReferenced(false);
  }

  public static void fill(Binding binding) {
    binding.function(
        "start", args -> new SignalWatcher(binding.instance(), args.int32(0), args.get(1)).start());
    binding.procedure("stop", args -> args.opaque(0, SignalWatcher.class).close());
  }

  /** Returns the watcher, or a libuv error number. */
  private Object start() {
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
