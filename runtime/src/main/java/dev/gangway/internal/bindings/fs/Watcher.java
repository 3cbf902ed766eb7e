package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** A libuv handle that reports changes to a path, from the kernel's events or by polling. */
final class Watcher extends UvHandle {
  private static final long ON_EVENT =
      EventLoop.callback(
          Watcher.class,
          (watcher, name, events, status) ->
              watcher.report(
                  (int) status,
                  ((int) events & Uv.UV_RENAME) != 0 ? "rename" : "change",
                  name == 0 ? Values.NULL : Paths.read(name, true)));

  private static final long ON_POLL =
      EventLoop.callback(
          Watcher.class,
          (watcher, status, previous, current) ->
              watcher.report((int) status, watcher.fields(current), watcher.fields(previous)));

  private final NodeInstance instance;
  private final Object callback;
  private final boolean bigInts;
  private @Nullable AsyncResource resource;

  Watcher(NodeInstance instance, int type, Object callback, boolean bigInts) {
    super(instance.loop(), type);
    this.instance = instance;
    this.callback = callback;
    this.bigInts = bigInts;
  }

  Object watch(Object path) {
    int status = Uv.uv_fs_event_init(loop.address(), address);
    return start(
        status, "FSEVENTWRAP", path, name -> Uv.uv_fs_event_start(address, ON_EVENT, name, 0));
  }

  Object poll(Object path, int interval) {
    int status = Uv.uv_fs_poll_init(loop.address(), address);
    return start(
        status, "STATWATCHER", path, name -> Uv.uv_fs_poll_start(address, ON_POLL, name, interval));
  }

  private Object start(int initialised, String type, Object path, LongToIntFunction start) {
    int status = initialised;
    if (status < 0) {
      discard();
      return status;
    }
    try (Scratch scratch = new Scratch()) {
      status = start.applyAsInt(Paths.resolved(scratch, instance, path));
    }
    if (status < 0) {
      close();
      return status;
    }
    resource = instance.callbacks().newResource(type, callback);
    return Values.opaque(this);
  }

  private Object fields(long stat) {
    return StatFields.ofFile(instance.js(), stat, bigInts);
  }

  private void report(int status, Object first, Object second) {
    instance
        .callbacks()
        .run(resource, () -> instance.js().call(callback, null, status, first, second));
  }

  @Override
  protected void onClosed() {
    instance.callbacks().destroy(resource);
  }
}
