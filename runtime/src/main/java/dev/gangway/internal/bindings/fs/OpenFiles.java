package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.generated.uv_fs_s;
import dev.gangway.internal.platform.generated.uv_stat_t;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What an instance has opened, so that its shutdown can close what scripts did not. */
final class OpenFiles {
  /** Descriptors belong to the process: any instance may close one that another opened. */
  private static final Map<Integer, Claim> CLAIMS = new ConcurrentHashMap<>();

  private record Claim(OpenFiles owner, Identity file) {}

  private record Identity(long device, long inode) {}

  private final NodeInstance instance;
  private final Set<Directory> directories = new HashSet<>();
  private int requests;
  private boolean shutDown;

  OpenFiles(NodeInstance instance) {
    this.instance = instance;
    instance.onShutdown(
        () -> {
          shutDown = true;
          closeIfIdle();
        });
  }

  void opened(int descriptor) {
    Identity file = instance.options().ownsProcess ? null : identify(descriptor);
    if (file == null) {
      disown(descriptor);
    } else {
      CLAIMS.put(descriptor, new Claim(this, file));
    }
  }

  Directory opened(Directory directory) {
    directories.add(directory);
    return directory;
  }

  static void disown(int descriptor) {
    CLAIMS.remove(descriptor);
  }

  boolean isOpen(Directory directory) {
    return directories.contains(directory);
  }

  void closing(Directory directory) {
    directories.remove(directory);
    directory.freeBatch();
  }

  void requestStarted() {
    requests++;
  }

  void requestEnded() {
    requests--;
    closeIfIdle();
  }

  /** Waits for requests, which could otherwise reach a number that has been given out again. */
  private void closeIfIdle() {
    if (!shutDown || requests > 0) {
      return;
    }
    for (Directory directory : List.copyOf(directories)) {
      closing(directory);
      close(Operation.CLOSEDIR, directory.address);
    }
    CLAIMS.forEach(
        (descriptor, claim) -> {
          // A socket or an addon may have closed it, and the number may now be someone else's.
          if (claim.owner() == this
              && CLAIMS.remove(descriptor, claim)
              && claim.file().equals(identify(descriptor))) {
            close(Operation.CLOSE, descriptor);
          }
        });
  }

  private void close(Operation operation, long target) {
    try (Scratch scratch = new Scratch()) {
      invoke(operation, target, scratch.allocate(FileCall.REQUEST_SIZE));
    }
  }

  private @Nullable Identity identify(int descriptor) {
    try (Scratch scratch = new Scratch()) {
      long request = scratch.allocate(FileCall.REQUEST_SIZE);
      if (invoke(Operation.FSTAT, descriptor, request) < 0) {
        return null;
      }
      long stat = request + uv_fs_s.statbuf$offset();
      return new Identity(
          Memory.getLong(stat + uv_stat_t.st_dev$offset()),
          Memory.getLong(stat + uv_stat_t.st_ino$offset()));
    }
  }

  private int invoke(Operation operation, long target, long request) {
    int status =
        operation.invoke(instance.loop().address(), request, new long[] {target, 0, 0, 0, 0});
    FileCall.CLEAN_UP.call(request);
    return status;
  }
}
