package dev.gangway.internal.loop;

import dev.gangway.internal.platform.NativeFunction;

/** A libuv request. Call {@link #free} once: in its callback, or when it fails to start. */
public abstract class UvRequest {
  private static final NativeFunction SIZE = NativeFunction.named("uv_req_size");
  private static final NativeFunction CANCEL = NativeFunction.named("uv_cancel");

  protected final EventLoop loop;
  protected final long address;

  /** Takes a {@code uv_req_type}. */
  protected UvRequest(EventLoop loop, int type) {
    this.loop = loop;
    address = loop.allocate(SIZE.call(type), this);
  }

  protected final void free() {
    loop.free(address);
  }

  /** Asks libuv to drop the request if it has not started. Its callback still runs. */
  protected void cancel() {
    CANCEL.call(address);
  }
}
