package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Uv;

/** A timer. It starts out unreferenced. */
public final class Alarm extends UvHandle {

  private static final long ON_DUE =
      EventLoop.callback(Alarm.class, (alarm, _, _, _) -> alarm.action.run());

  private final Runnable action;

  public Alarm(EventLoop loop, Runnable action) {
    super(loop, Uv.UV_TIMER);
    this.action = action;
    Uv.uv_timer_init(loop.address(), address);
    setReferenced(false);
  }

  /** Takes milliseconds from now. With an interval of 0 it rings once. */
  public void start(long delay, long interval) {
    if (!isClosing()) {
      Uv.uv_update_time(loop.address());
      Uv.uv_timer_start(address, ON_DUE, delay, interval);
    }
  }
}
