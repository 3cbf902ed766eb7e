package dev.gangway.internal.bindings;

import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** A JavaScript callback for one operation, tied to the async context that started it. */
public final class Completion {
  private final NodeInstance instance;
  private final Object callback;
  private final @Nullable AsyncResource resource;

  public Completion(NodeInstance instance, String resourceType, Object callback) {
    this.instance = instance;
    this.callback = callback;
    resource = instance.callbacks().newResource(resourceType, instance.js().newObject());
  }

  public void complete(@Nullable Object... results) {
    instance.callbacks().run(resource, () -> instance.js().call(callback, null, results));
    abandon();
  }

  /** Says that the callback will not run. */
  public void abandon() {
    instance.callbacks().destroy(resource);
  }

  /** Passes on the status of starting the operation. One that failed never completes. */
  public int started(int status) {
    if (status < 0) {
      abandon();
    }
    return status;
  }
}
