package dev.gangway.internal.bindings.core;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.ffi.NativeFunction;
import dev.gangway.internal.ffi.generated.Constants;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;

/** The three libuv handles that drive all of an instance's timers and immediates. */
final class TimersBinding {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private static final long ON_PHASE =
      EventLoop.callback(Phase.class, (phase, _, _, _) -> phase.fire());

  private TimersBinding() {}

  static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    // Whole milliseconds of the clock that libuv reads, so that both agree on when one ends.
    long origin = System.nanoTime() / NANOS_PER_MILLI;
    binding.function("now", _ -> System.nanoTime() / NANOS_PER_MILLI - origin);
    binding.procedure(
        "setUpTimers",
        setUp -> {
          Alarm alarm = new Alarm(instance, setUp.get(0));
          binding.procedure("setAlarm", args -> alarm.set(args.int64(0)));
          binding.procedure("referenceAlarm", args -> alarm.setReferenced(args.bool(0)));
        });
    binding.procedure(
        "setUpImmediates",
        setUp -> {
          Check check = new Check(instance, setUp.get(0));
          Idle idle = new Idle(instance.loop());
          binding.procedure("setChecking", args -> check.setActive(args.bool(0)));
          binding.procedure("setSpinning", args -> idle.setActive(args.bool(0)));
          check.whenStopping = idle::close;
        });
  }

  /** A handle that calls one JavaScript function. */
  private abstract static class Phase extends UvHandle {
    final NodeInstance instance;
    private final Runnable call;
    Runnable whenStopping = () -> {};

    Phase(NodeInstance instance, int type, String initializer, Object function) {
      super(instance.loop(), type);
      this.instance = instance;
      call = () -> instance.js().call(function, null);
      NativeFunction.named(initializer).call(loop.address(), address);
      setReferenced(false);
    }

    void fire() {
      instance.callbacks().run(null, call);
      if (instance.isStopping()) {
        whenStopping.run();
        close();
      }
    }
  }

  private static final class Alarm extends Phase {
    private static final NativeFunction START = NativeFunction.named("uv_timer_start");
    private static final NativeFunction UPDATE_TIME = NativeFunction.named("uv_update_time");

    Alarm(NodeInstance instance, Object function) {
      super(instance, Constants.UV_TIMER(), "uv_timer_init", function);
    }

    /** With a delay of zero, libuv would run timers again without polling in between. */
    void set(long delay) {
      if (!isClosing()) {
        UPDATE_TIME.call(loop.address());
        START.call(address, ON_PHASE, Math.max(delay, 1), 0);
      }
    }
  }

  private static final class Check extends Phase {
    private static final NativeFunction START = NativeFunction.named("uv_check_start");
    private static final NativeFunction STOP = NativeFunction.named("uv_check_stop");

    Check(NodeInstance instance, Object function) {
      super(instance, Constants.UV_CHECK(), "uv_check_init", function);
    }

    @Override
    void fire() {
      instance.beforeImmediates().run();
      super.fire();
    }

    void setActive(boolean active) {
      if (!isClosing()) {
        (active ? START : STOP).call(address, ON_PHASE);
      }
    }
  }

  /** While active, keeps the loop alive and its poll from blocking. */
  private static final class Idle extends UvHandle {
    private static final NativeFunction START = NativeFunction.named("uv_idle_start");
    private static final NativeFunction STOP = NativeFunction.named("uv_idle_stop");

    /** libuv insists on a callback; a C function with no effect saves an upcall in each turn. */
    private static final long NO_EFFECT = NativeFunction.named("uv_handle_get_type").address();

    Idle(EventLoop loop) {
      super(loop, Constants.UV_IDLE());
      NativeFunction.named("uv_idle_init").call(loop.address(), address);
    }

    void setActive(boolean active) {
      if (!isClosing()) {
        (active ? START : STOP).call(address, NO_EFFECT);
      }
    }
  }
}
