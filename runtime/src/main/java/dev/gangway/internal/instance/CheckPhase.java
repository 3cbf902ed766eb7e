package dev.gangway.internal.instance;

import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import org.jspecify.annotations.Nullable;

/**
 * What an instance does after each poll: the ticks and microtasks that an addon's own libuv
 * callbacks have left, and then the immediates. It is off while there can be neither.
 */
public final class CheckPhase extends UvHandle {
  private static final NativeFunction INIT = NativeFunction.named("uv_check_init");
  private static final NativeFunction START = NativeFunction.named("uv_check_start");
  private static final NativeFunction STOP = NativeFunction.named("uv_check_stop");

  private static final long ON_CHECK =
      EventLoop.callback(CheckPhase.class, (phase, _, _, _) -> phase.fire());

  private final NodeInstance instance;
  private @Nullable Runnable immediates;
  private boolean draining;

  private CheckPhase(NodeInstance instance) {
    super(instance.loop(), Constants.UV_CHECK());
    this.instance = instance;
    INIT.call(loop.address(), address);
    setReferenced(false);
  }

  public static CheckPhase of(NodeInstance instance) {
    return instance.service(CheckPhase.class, CheckPhase::new);
  }

  /** Sets what runs the immediates in each turn, or null while none waits. */
  public void setImmediates(@Nullable Runnable immediates) {
    this.immediates = immediates;
    if (!draining) {
      setActive(immediates != null);
    }
  }

  /**
   * Runs ticks and microtasks in every turn from now on. Call it before an addon can start a check
   * handle: libuv calls the newest first, and on Node an addon's come before the immediates.
   */
  public void drainInEveryTurn() {
    draining = true;
    setActive(true);
  }

  private void setActive(boolean active) {
    if (!isClosing()) {
      (active ? START : STOP).call(address, ON_CHECK);
    }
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
