package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Uv;

/** A handle that runs in one phase of each turn, while it is active. */
public final class Phase extends UvHandle {
  private static final long ON_TURN =
      EventLoop.callback(Phase.class, (phase, _, _, _) -> phase.action.run());

  private final int type;
  private final Runnable action;
  private final long callback;

  private Phase(EventLoop loop, int type, Runnable action, long callback) {
    super(loop, type);
    this.type = type;
    this.action = action;
    this.callback = callback;
    switch (type) {
      case Uv.UV_IDLE -> Uv.uv_idle_init(loop.address(), address);
      case Uv.UV_PREPARE -> Uv.uv_prepare_init(loop.address(), address);
      default -> Uv.uv_check_init(loop.address(), address);
    }
  }

  /** Keeps the poll from blocking, and runs before it. */
  public static Phase idle(EventLoop loop, Runnable action) {
    return new Phase(loop, Uv.UV_IDLE, action, ON_TURN);
  }

  /** Only keeps the poll from blocking. A C function with no effect saves an upcall a turn. */
  public static Phase idle(EventLoop loop) {
    return new Phase(loop, Uv.UV_IDLE, () -> {}, Uv.addressOf_uv_handle_get_type());
  }

  public static Phase beforePoll(EventLoop loop, Runnable action) {
    return new Phase(loop, Uv.UV_PREPARE, action, ON_TURN);
  }

  public static Phase afterPoll(EventLoop loop, Runnable action) {
    return new Phase(loop, Uv.UV_CHECK, action, ON_TURN);
  }

  public void setActive(boolean active) {
    if (isClosing()) {
      return;
    }
    if (active) {
      switch (type) {
        case Uv.UV_IDLE -> Uv.uv_idle_start(address, callback);
        case Uv.UV_PREPARE -> Uv.uv_prepare_start(address, callback);
        default -> Uv.uv_check_start(address, callback);
      }
    } else {
      switch (type) {
        case Uv.UV_IDLE -> Uv.uv_idle_stop(address);
        case Uv.UV_PREPARE -> Uv.uv_prepare_stop(address);
        default -> Uv.uv_check_stop(address);
      }
    }
  }
}
