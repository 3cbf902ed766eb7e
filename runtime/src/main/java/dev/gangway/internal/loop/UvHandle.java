package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Uv;

/** A libuv handle. A subclass initialises it at once, and calls {@link #discard} if that fails. */
public abstract class UvHandle {

  private static final long ON_CLOSE =
      EventLoop.callback(
          UvHandle.class,
          (handle, _, _, _) -> {
            handle.loop.free(handle.address);
            handle.onClosed();
          });

  protected final EventLoop loop;
  protected final long address;
  private boolean closing;

  /** Takes a {@code uv_handle_type}. */
  protected UvHandle(EventLoop loop, int type) {
    this.loop = loop;
    address = loop.allocate(Uv.uv_handle_size(type), this);
  }

  /** Frees a handle that libuv never initialised. */
  protected final void discard() {
    closing = true;
    loop.free(address);
  }

  /** Once this is true, the address must not reach libuv again. */
  public final boolean isClosing() {
    return closing;
  }

  /** Starts closing, unless that has started. */
  public void close() {
    if (!closing) {
      closing = true;
      Uv.uv_close(address, ON_CLOSE);
    }
  }

  /** Runs when libuv has finished closing the handle. */
  protected void onClosed() {}

  /** Sets whether the handle keeps the loop alive. */
  public final void setReferenced(boolean referenced) {
    if (closing) {
      return;
    }
    if (referenced) {
      Uv.uv_ref(address);
    } else {
      Uv.uv_unref(address);
    }
  }

  public final boolean isReferenced() {
    return !closing && Uv.uv_has_ref(address) != 0;
  }
}
