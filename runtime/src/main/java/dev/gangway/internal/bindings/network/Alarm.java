package dev.gangway.internal.bindings.network;

import dev.gangway.internal.ffi.NativeFunction;
import dev.gangway.internal.ffi.generated.Constants;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;

/** A timer for Java code. It does not keep its loop alive. */
final class Alarm extends UvHandle {
  private static final NativeFunction INIT = NativeFunction.named("uv_timer_init");
  private static final NativeFunction START = NativeFunction.named("uv_timer_start");

  private static final long ON_DUE =
      EventLoop.callback(Alarm.class, (alarm, _, _, _) -> alarm.action.run());

  private final Runnable action;

  Alarm(EventLoop loop, Runnable action) {
    super(loop, Constants.UV_TIMER());
    this.action = action;
    INIT.call(loop.address(), address);
    setReferenced(false);
  }

  /** Takes milliseconds. With an interval of 0 it rings once. */
  void start(long delay, long interval) {
    START.call(address, ON_DUE, delay, interval);
  }
}
