package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.UvRequest;
import dev.gangway.internal.platform.FsRequest;
import dev.gangway.internal.platform.Uv;
import org.jspecify.annotations.Nullable;

/** A {@link FileCall} on libuv's thread pool. */
final class FileRequest extends UvRequest {
  private static final long ON_DONE =
      EventLoop.callback(FileRequest.class, (request, _, _, _) -> request.done());

  private final NodeInstance instance;
  private final OpenFiles files;
  private final FileCall call;
  private final Object callback;
  private final @Nullable AsyncResource resource;

  FileRequest(NodeInstance instance, OpenFiles files, FileCall call, Object callback) {
    // The resource comes first: its hooks may throw, and then nothing is left on the loop.
    AsyncResource context = instance.callbacks().newResource("FSREQCALLBACK", callback);
    super(instance.loop(), Uv.UV_FS);
    this.instance = instance;
    this.files = files;
    this.call = call;
    this.callback = callback;
    resource = context;
  }

  /** Returns null, or the error if the request did not start and so will not call back. */
  @Nullable Object start() {
    FsRequest request = new FsRequest(address);
    int status = -1;
    try {
      status = call.submit(request, ON_DONE);
    } finally {
      if (status < 0) {
        request.close();
        free();
        instance.callbacks().destroy(resource);
      }
    }
    if (status < 0) {
      return status;
    }
    files.requestStarted();
    return null;
  }

  private void done() {
    Object outcome;
    try (FsRequest request = new FsRequest(address)) {
      outcome = call.outcome(request);
    } finally {
      free();
      files.requestEnded();
    }
    instance.callbacks().run(resource, () -> instance.js().call(callback, null, outcome));
    instance.callbacks().destroy(resource);
  }

  @Override
  protected void cancel() {
    // Dropping a close would leak its descriptor.
    if (call.operation != Operation.CLOSE && call.operation != Operation.CLOSEDIR) {
      super.cancel();
    }
  }
}
