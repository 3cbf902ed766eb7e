package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvHandle;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import org.jspecify.annotations.Nullable;

/** A libuv handle that reports changes to a path, from the kernel's events or by polling. */
public final class Watcher extends UvHandle {
  private static final long ON_EVENT =
      EventLoop.callback(
          Watcher.class,
          (watcher, name, events, status) ->
              watcher.report(
                  (int) status,
                  ((int) events & Constants.UV_RENAME()) != 0 ? "rename" : "change",
                  name == 0 ? Values.NULL : Directory.name(name, true)));

  private static final long ON_POLL =
      EventLoop.callback(
          Watcher.class,
          (watcher, status, previous, current) ->
              watcher.report((int) status, watcher.fields(current), watcher.fields(previous)));

  private final NodeInstance instance;
  private final Object callback;
  private final boolean bigInts;
  private @Nullable AsyncResource resource;

  private Watcher(NodeInstance instance, int type, Object callback, boolean bigInts) {
    super(instance.loop(), type);
    this.instance = instance;
    this.callback = callback;
    this.bigInts = bigInts;
  }

  /** {@code watch} and {@code poll} return a watcher, or a negative number for an error. */
  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.function(
        "watch",
        args ->
            new Watcher(instance, Constants.UV_FS_EVENT(), args.get(1), false)
                .start("uv_fs_event", "FSEVENTWRAP", ON_EVENT, args.get(0), 0));
    binding.function(
        "poll",
        args ->
            new Watcher(instance, Constants.UV_FS_POLL(), args.get(1), args.bool(3))
                .start("uv_fs_poll", "STATWATCHER", ON_POLL, args.get(0), args.int64(2)));
    binding.procedure("close", args -> args.opaque(0, Watcher.class).close());
    binding.procedure(
        "setReferenced", args -> args.opaque(0, Watcher.class).setReferenced(args.bool(1)));
  }

  private Object start(String family, String type, long onChange, Object path, long setting) {
    int status = (int) NativeFunction.named(family + "_init").call(loop.address(), address);
    if (status < 0) {
      discard();
      return status;
    }
    try (Scratch scratch = new Scratch()) {
      NativeFunction start = NativeFunction.named(family + "_start");
      status = (int) start.call(address, onChange, scratch.path(instance, path), setting);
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
