package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.FsRequest;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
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

  private record Claim(OpenFiles owner, NativeFiles.Identity file) {}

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
    NativeFiles.Identity file = instance.options().ownsProcess ? null : identify(descriptor);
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
      try (Scratch scratch = new Scratch();
          FsRequest request = FsRequest.blocking(scratch)) {
        Uv.uv_fs_closedir(0, request.address(), directory.address, 0);
      }
    }
    CLAIMS.forEach(
        (descriptor, claim) -> {
          // A socket or an addon may have closed it, and the number may now be someone else's.
          if (claim.owner() == this
              && CLAIMS.remove(descriptor, claim)
              && claim.file().equals(identify(descriptor))) {
            Libc.close(descriptor);
          }
        });
  }

  private static NativeFiles.@Nullable Identity identify(int descriptor) {
    try {
      return NativeFiles.identify(descriptor);
    } catch (NativeFiles.Failure closed) {
      return null;
    }
  }
}
