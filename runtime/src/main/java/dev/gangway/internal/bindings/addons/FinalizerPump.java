package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.ffi.NativeFunction;
import dev.gangway.internal.ffi.generated.Constants;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;

/** Looks for due finalizers in each turn of the loop, and makes one more turn when asked. */
final class FinalizerPump {
  private static final long ON_TURN =
      EventLoop.callback(Phase.class, (phase, _, _, _) -> phase.action.run());

  private final Phase wake;

  FinalizerPump(EventLoop loop, Runnable runFinalizers) {
    Phase everyTurn = new Phase(loop, Constants.UV_PREPARE(), "uv_prepare", runFinalizers);
    everyTurn.setActive(true);
    everyTurn.setReferenced(false);
    wake = new Phase(loop, Constants.UV_IDLE(), "uv_idle", this::endWake);
  }

  /** An active idle handle keeps the loop from waiting or ending before its prepare phase. */
  void schedule() {
    wake.setActive(true);
  }

  private void endWake() {
    wake.setActive(false);
  }

  private static final class Phase extends UvHandle {
    private final NativeFunction start;
    private final NativeFunction stop;
    private final Runnable action;

    Phase(EventLoop loop, int type, String prefix, Runnable action) {
      super(loop, type);
      this.action = action;
      start = NativeFunction.named(prefix + "_start");
      stop = NativeFunction.named(prefix + "_stop");
      NativeFunction.named(prefix + "_init").call(loop.address(), address);
    }

    void setActive(boolean active) {
      if (!isClosing()) {
        (active ? start : stop).call(address, ON_TURN);
      }
    }
  }
}
