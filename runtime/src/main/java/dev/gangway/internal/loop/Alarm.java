package dev.gangway.internal.loop;

import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;

/** A timer for Java code. It does not keep its loop alive. */
public final class Alarm extends UvHandle {
  private static final NativeFunction INIT = NativeFunction.named("uv_timer_init");
  private static final NativeFunction START = NativeFunction.named("uv_timer_start");

  private static final long ON_DUE =
      EventLoop.callback(Alarm.class, (alarm, _, _, _) -> alarm.action.run());

  private final Runnable action;

  public Alarm(EventLoop loop, Runnable action) {
    super(loop, Constants.UV_TIMER());
    this.action = action;
    INIT.call(loop.address(), address);
    setReferenced(false);
  }

  /** Takes milliseconds. With an interval of 0 it rings once. */
  public void start(long delay, long interval) {
    START.call(address, ON_DUE, delay, interval);
  }
}
