package dev.gangway.internal.bindings.timers;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.instance.CheckPhase;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.Alarm;
import dev.gangway.internal.loop.Phase;

/** The libuv handles that drive all of an instance's timers and immediates. */
@Binding("timers")
final class TimersBinding {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final NodeInstance instance;
  private final long origin = System.nanoTime() / NANOS_PER_MILLI;

  TimersBinding(NodeInstance instance) {
    this.instance = instance;
  }

  /** Whole milliseconds of the clock that libuv reads, so that both agree on when one ends. */
  @Export
  long now() {
    return System.nanoTime() / NANOS_PER_MILLI - origin;
  }

  @Export
  Alarm newAlarm(@Ts("() => void") Object runTimers) {
    return new Timers(instance, runTimers).alarm;
  }

  /** Waits at least a millisecond, as on Node. */
  @Export
  static void setAlarm(Alarm alarm, long delay) {
    alarm.start(Math.max(delay, 1), 0);
  }

  @Export
  static void referenceAlarm(Alarm alarm, boolean referenced) {
    alarm.setReferenced(referenced);
  }

  @Export
  Immediates newImmediates(@Ts("() => void") Object runImmediates) {
    return new Immediates(instance, runImmediates);
  }

  @Export
  static void setChecking(Immediates immediates, boolean checking) {
    immediates.setWaiting(checking);
  }

  @Export
  static void setSpinning(Immediates immediates, boolean spinning) {
    immediates.idle.setActive(spinning);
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

  static final class Immediates implements Runnable {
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
