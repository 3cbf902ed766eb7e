package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Uv;

/** A libuv request. Call {@link #free} once: in its callback, or when it fails to start. */
public abstract class UvRequest {

  protected final EventLoop loop;
  protected final long address;

  /** Takes a {@code uv_req_type}. */
  protected UvRequest(EventLoop loop, int type) {
    this.loop = loop;
    address = loop.allocate(Uv.uv_req_size(type), this);
  }

  protected final void free() {
    loop.free(address);
  }

  /** Asks libuv to drop the request if it has not started. Its callback still runs. */
  protected void cancel() {
    Uv.uv_cancel(address);
  }
}
