package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Uv;

/** Watches paths. {@code watch} and {@code poll} return a negative number for an error. */
@Binding("fs/watch")
final class WatchBinding {
  private final NodeInstance instance;

  WatchBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export("JavaHandle<'Watcher'> | number")
  Object watch(
      @Ts(Paths.TYPE) Object path,
      @Ts("(status: number, event: 'rename' | 'change', name: string | null) => void")
          Object listener) {
    return new Watcher(instance, Uv.UV_FS_EVENT, listener, false).watch(path);
  }

  @Export("JavaHandle<'Watcher'> | number")
  Object poll(
      @Ts(Paths.TYPE) Object path,
      @Ts(
              "(status: number, current: "
                  + StatFields.TYPE
                  + ", previous: "
                  + StatFields.TYPE
                  + ") => void")
          Object listener,
      int interval,
      boolean bigInts) {
    return new Watcher(instance, Uv.UV_FS_POLL, listener, bigInts).poll(path, interval);
  }

  @Export
  static void close(Watcher watcher) {
    watcher.close();
  }

  @Export
  static void setReferenced(Watcher watcher, boolean referenced) {
    watcher.setReferenced(referenced);
  }
}
