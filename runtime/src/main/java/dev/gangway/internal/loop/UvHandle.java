package dev.gangway.internal.loop;

import dev.gangway.internal.platform.NativeFunction;

/** A libuv handle. A subclass initialises it at once, and calls {@link #discard} if that fails. */
public abstract class UvHandle {
  private static final NativeFunction SIZE = NativeFunction.named("uv_handle_size");
  private static final NativeFunction CLOSE = NativeFunction.named("uv_close");
  private static final NativeFunction REF = NativeFunction.named("uv_ref");
  private static final NativeFunction UNREF = NativeFunction.named("uv_unref");
  private static final NativeFunction HAS_REF = NativeFunction.named("uv_has_ref");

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
    address = loop.allocate(SIZE.call(type), this);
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
      CLOSE.call(address, ON_CLOSE);
    }
  }

  /** Runs when libuv has finished closing the handle. */
  protected void onClosed() {}

  /** Sets whether the handle keeps the loop alive. */
  public final void setReferenced(boolean referenced) {
    if (!closing) {
      (referenced ? REF : UNREF).call(address);
    }
  }

  public final boolean isReferenced() {
    return !closing && (int) HAS_REF.call(address) != 0;
  }
}
