package dev.gangway.internal.instance;

import dev.gangway.internal.engine.Js;
import org.jspecify.annotations.Nullable;

/**
 * Brackets each entry from the loop into JavaScript. The outermost exit runs ticks and microtasks.
 */
public final class CallbackScopes {
  private final NodeInstance instance;
  private int depth;
  private @Nullable Object runTicks;

  CallbackScopes(NodeInstance instance) {
    this.instance = instance;
  }

  /** Captures the current async context for callbacks to come. Null means nothing to restore. */
  public @Nullable AsyncResource newResource(String type, Object resource) {
    return new AsyncResource(type, resource);
  }

  /** Says that no more callbacks will come for a resource. */
  public void destroy(@Nullable AsyncResource resource) {}

  public void enter(@Nullable AsyncResource resource) {
    depth++;
  }

  /** Leaves a scope, and may throw what a tick threw. A failed scope runs no ticks. */
  public void exit(@Nullable AsyncResource resource, boolean failed) {
    try {
      if (depth == 1 && !failed && !instance.isStopping()) {
        drain();
      }
    } finally {
      depth--;
    }
  }

  /** Runs {@code body} in a scope unless the instance is stopping. Throws nothing. */
  public void run(@Nullable AsyncResource resource, Runnable body) {
    if (instance.isStopping()) {
      instance.loop().stop();
      return;
    }
    try {
      boolean failed = true;
      enter(resource);
      try {
        body.run();
        failed = false;
      } finally {
        exit(resource, failed);
      }
    } catch (Throwable thrown) {
      instance.handleThrown(thrown);
    }
  }

  private void drain() {
    Js js = instance.js();
    if (runTicks == null) {
      runTicks = js.get(instance.requireBuiltin("internal/process/ticks.js"), "runTicks");
    }
    js.call(runTicks, null);
  }
}
