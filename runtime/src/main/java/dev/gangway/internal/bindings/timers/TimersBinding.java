package dev.gangway.internal.bindings.timers;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.instance.CheckPhase;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.Alarm;
import dev.gangway.internal.loop.Phase;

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
          Alarm alarm = new Timers(instance, setUp.get(0)).alarm;
          // At least a millisecond, as on Node.
          binding.procedure("setAlarm", args -> alarm.start(Math.max(args.int64(0), 1), 0));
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

  private static final class Timers {
    final Alarm alarm;
    private final NodeInstance instance;
    private final Runnable call;

    Timers(NodeInstance instance, Object function) {
      this.instance = instance;
      call = () -> instance.js().call(function, null);
      alarm = new Alarm(instance.loop(), this::fire);
    }

    private void fire() {
      instance.callbacks().run(null, call);
      if (instance.isStopping()) {
        alarm.close();
      }
    }
  }

  private static final class Immediates implements Runnable {
    final Phase idle;
    private final NodeInstance instance;
    private final CheckPhase phase;
    private final Runnable call;

    Immediates(NodeInstance instance, Object function) {
      this.instance = instance;
      idle = Phase.idle(instance.loop());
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
}
