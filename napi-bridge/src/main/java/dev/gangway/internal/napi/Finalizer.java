package dev.gangway.internal.napi;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An addon's callback that runs once: after its value is collected, or when its env ends. */
final class Finalizer extends WeakReference<Object> {
  final Env env;
  final long callback;
  final long data;
  final long hint;

  /** The native bytes that the callback frees, as far as they are known. */
  int weight;

  /** The neighbours in the env's ring of outstanding finalizers; itself when in none. */
  Finalizer newer = this;

  Finalizer older = this;

  Finalizer(
      Env env,
      @Nullable Object value,
      @Nullable ReferenceQueue<Object> queue,
      long callback,
      long data,
      long hint) {
    super(value, queue);
    this.env = env;
    this.callback = callback;
    this.data = data;
    this.hint = hint;
  }

  /** Joins the ring whose fixed point is {@code anchor}, as its newest. */
  void link(Finalizer anchor) {
    newer = anchor;
    older = anchor.older;
    older.newer = this;
    anchor.older = this;
  }

  /** Makes sure that the callback does not run later. Returns false if that was so already. */
  boolean cancel() {
    if (older == this) {
      return false;
    }
    older.newer = newer;
    newer.older = older;
    older = this;
    newer = this;
    return true;
  }
}
