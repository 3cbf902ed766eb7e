package dev.gangway.internal.instance;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.engine.tasks.Rejections;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brackets each entry from the loop into JavaScript. The outermost exit runs ticks and microtasks.
 *
 * <p>Unless async_hooks is watching or a tick or rejection is pending, nothing here calls a script.
 */
public final class CallbackScopes {
  private final NodeInstance instance;
  private final Js js;
  private final InstanceAgent agent;
  private final Rejections rejections;
  private Object[] outerContexts = new Object[8];
  private int depth;
  private boolean ticksRequested;
  private @Nullable Object runTicks;
  private @Nullable Object tracker;
  private Runnable onTracking = () -> {};

  CallbackScopes(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
    agent = instance.agent();
    rejections = new Rejections(js, agent);
  }

  /** Captures the current async context for callbacks to come. Null means nothing to restore. */
  public @Nullable AsyncResource newResource(String type, Object resource) {
    Object context = agent.context();
    if (tracker != null && !instance.isStopping()) {
      return new AsyncResource(
          type, resource, context, js.invoke(tracker, "create", type, resource));
    }
    return context == InstanceAgent.EMPTY_CONTEXT
        ? null
        : new AsyncResource(type, resource, context, null);
  }

  /** Says that no more callbacks will come for a resource. */
  public void destroy(@Nullable AsyncResource resource) {
    track("destroy", resource);
  }

  public void enter(@Nullable AsyncResource resource) {
    if (depth == 0) {
      // Whatever Java code set the flag earlier, it meant nothing for this callback.
      instance.clearInterrupt();
    } else if (depth == outerContexts.length) {
      outerContexts = Arrays.copyOf(outerContexts, depth * 2);
    }
    Object outer = agent.context();
    track("enter", resource);
    agent.swapContext(resource == null ? InstanceAgent.EMPTY_CONTEXT : resource.context());
    outerContexts[depth++] = outer;
  }

  /** Leaves a scope. A failed one runs no ticks, and what a tick throws is uncaught. */
  public void exit(@Nullable AsyncResource resource, boolean failed) {
    exit(resource, failed, false);
  }

  /** With {@code rethrow}, what a tick throws goes to the caller, and later ticks wait. */
  public void exit(@Nullable AsyncResource resource, boolean failed, boolean rethrow) {
    try {
      track("exit", resource);
      if (depth == 1 && !failed && !instance.isStopping()) {
        drain(rethrow);
      }
    } finally {
      agent.swapContext(outerContexts[--depth]);
      outerContexts[depth] = InstanceAgent.EMPTY_CONTEXT;
    }
  }

  /** Runs {@code body} in a scope unless the instance is stopping. Throws nothing. */
  public void run(@Nullable AsyncResource resource, Runnable body) {
    if (instance.isStopping()) {
      instance.loop().stop();
      return;
    }
    try {
      enter(resource);
      try {
        body.run();
      } catch (Throwable thrown) {
        // Inside the scope, so that uncaughtException listeners see its async context.
        instance.handleThrown(thrown);
      }
      exit(resource, false);
    } catch (Throwable thrown) {
      instance.handleThrown(thrown);
    }
  }

  /** Tells whether any scope is open. */
  public boolean isOpen() {
    return depth > 0;
  }

  /** Says that the {@code process.nextTick} queue is no longer empty. */
  public void requestTicks() {
    ticksRequested = true;
  }

  /** From now on, reports resources to the tracker of {@code internal/async_hooks/tracker.js}. */
  public void setTracker(Object tracker) {
    this.tracker = tracker;
    onTracking.run();
  }

  /** Sets what runs once there is a tracker, which may be now. */
  public void whenTracking(Runnable action) {
    onTracking = action;
    if (tracker != null) {
      action.run();
    }
  }

  public Rejections rejections() {
    return rejections;
  }

  private void track(String event, @Nullable AsyncResource resource) {
    if (resource != null && resource.scope() != null && tracker != null && !instance.isStopping()) {
      js.invoke(tracker, event, resource.scope());
    }
  }

  private void drain(boolean rethrow) {
    if (!ticksRequested) {
      js.runMicrotasks();
      if (!ticksRequested && rejections.isEmpty()) {
        return;
      }
    }
    if (runTicks == null) {
      runTicks = js.get(instance.requireBuiltin("internal/process/ticks.js"), "runTicks");
    }
    js.call(runTicks, null, rethrow);
    ticksRequested = false;
  }
}
