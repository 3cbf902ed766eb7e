package dev.gangway.internal.instance;

import dev.gangway.internal.loop.Phase;
import org.jspecify.annotations.Nullable;

/**
 * What an instance does after each poll: the ticks and microtasks that an addon's own libuv
 * callbacks have left, and then the immediates. It is off while there can be neither.
 */
public final class CheckPhase {

  private final NodeInstance instance;
  private final Phase handle;
  private @Nullable Runnable immediates;
  private boolean draining;

  private CheckPhase(NodeInstance instance) {
    this.instance = instance;
    handle = Phase.afterPoll(instance.loop(), this::fire);
    handle.setReferenced(false);
  }

  public static CheckPhase of(NodeInstance instance) {
    return instance.service(CheckPhase.class, CheckPhase::new);
  }

  /** Sets what runs the immediates in each turn, or null while none waits. */
  public void setImmediates(@Nullable Runnable immediates) {
    this.immediates = immediates;
    if (!draining) {
      handle.setActive(immediates != null);
    }
  }

  /**
   * Runs ticks and microtasks in every turn from now on. Call it before an addon can start a check
   * handle: libuv calls the newest first, and on Node an addon's come before the immediates.
   */
  public void drainInEveryTurn() {
    draining = true;
    handle.setActive(true);
  }

  private void fire() {
    instance.beforeImmediates().run();
    if (draining) {
      instance.callbacks().run(null, () -> {});
    }
    if (immediates != null) {
      immediates.run();
    }
  }
}
