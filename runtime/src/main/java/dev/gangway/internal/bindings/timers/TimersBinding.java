package dev.gangway.internal.bindings.timers;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.instance.CheckPhase;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;

/** The libuv handles that drive all of an instance's timers and immediates. */
public final class TimersBinding {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private TimersBinding() {}

  public static void fill(Binding binding) {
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
          Immediates immediates = new Immediates(instance, setUp.get(0));
          binding.procedure("setChecking", args -> immediates.setWaiting(args.bool(0)));
          binding.procedure("setSpinning", args -> immediates.idle.setActive(args.bool(0)));
        });
  }

  private static final class Alarm extends UvHandle {
    private static final NativeFunction START = NativeFunction.named("uv_timer_start");
    private static final NativeFunction UPDATE_TIME = NativeFunction.named("uv_update_time");

    private static final long ON_TIME =
        EventLoop.callback(Alarm.class, (alarm, _, _, _) -> alarm.fire());

    private final NodeInstance instance;
    private final Runnable call;

    Alarm(NodeInstance instance, Object function) {
      super(instance.loop(), Constants.UV_TIMER());
      this.instance = instance;
      call = () -> instance.js().call(function, null);
      NativeFunction.named("uv_timer_init").call(loop.address(), address);
      setReferenced(false);
    }

    /** Waits at least a millisecond, as Node's does. */
    void set(long delay) {
      if (!isClosing()) {
        UPDATE_TIME.call(loop.address());
        START.call(address, ON_TIME, Math.max(delay, 1), 0);
      }
    }

    private void fire() {
      instance.callbacks().run(null, call);
      if (instance.isStopping()) {
        close();
      }
    }
  }

  private static final class Immediates implements Runnable {
    final Idle idle;
    private final NodeInstance instance;
    private final CheckPhase phase;
    private final Runnable call;

    Immediates(NodeInstance instance, Object function) {
      this.instance = instance;
      idle = new Idle(instance.loop());
      phase = CheckPhase.of(instance);
      call = () -> instance.js().call(function, null);
    }

    void setWaiting(boolean waiting) {
      phase.setImmediates(waiting ? this : null);
    }

    @Override
    public void run() {
      instance.callbacks().run(null, call);
      if (instance.isStopping()) {
        idle.close();
        setWaiting(false);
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
