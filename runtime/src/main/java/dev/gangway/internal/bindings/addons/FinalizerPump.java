package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.instance.Housekeeper;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.Phase;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Looks for due finalizers in each turn of the loop, and makes one more turn when asked. */
final class FinalizerPump {

  private final NodeInstance instance;
  private final Runnable runFinalizers;
  private final Phase wake;
  private final Phase afterPoll;
  private boolean scheduled;

  FinalizerPump(NodeInstance instance, Runnable runFinalizers) {
    this.instance = instance;
    this.runFinalizers = runFinalizers;
    EventLoop loop = instance.loop();
    Phase everyTurn = Phase.beforePoll(loop, runFinalizers);
    everyTurn.setActive(true);
    everyTurn.setReferenced(false);
    wake = Phase.idle(loop, this::endWake);
    afterPoll = Phase.afterPoll(loop, this::runScheduled);
    afterPoll.setReferenced(false);
    // libuv runs the check handle that was started last first, so the immediates' may come first.
    instance.setBeforeImmediates(this::runScheduled);
  }

  /** Wakes a sleeping loop whenever {@code due}, which another thread asks, is true. */
  void wakeWhen(BooleanSupplier due) {
    AtomicBoolean posted = new AtomicBoolean();
    Runnable task =
        () -> {
          posted.set(false);
          schedule();
        };
    Runnable observer =
        () -> {
          if (due.getAsBoolean() && !posted.getAndSet(true)) {
            instance.post(task);
          }
        };
    Housekeeper.addObserver(observer);
    instance.onShutdown(() -> Housekeeper.removeObserver(observer));
  }

  /** An active idle handle keeps the loop from waiting or ending before its prepare phase. */
  void schedule() {
    wake.setActive(true);
    if (!scheduled) {
      scheduled = true;
      afterPoll.setActive(true);
    }
  }

  private void runScheduled() {
    if (scheduled) {
      scheduled = false;
      afterPoll.setActive(false);
      runFinalizers.run();
    }
  }

  private void endWake() {
    wake.setActive(false);
  }
}
