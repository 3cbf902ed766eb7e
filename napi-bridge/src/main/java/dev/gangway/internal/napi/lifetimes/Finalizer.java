package dev.gangway.internal.napi.lifetimes;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An addon's callback that runs once: after its value is collected, or when its env ends. */
public class Finalizer extends WeakReference<Object> {
  /** The env whose addon the callback belongs to. */
  public interface Owner {
    /** Returns the fixed point of its ring of outstanding finalizers. */
    Finalizer finalizerRing();

    boolean isExperimental();

    /** While set, a call that could touch the JavaScript heap is a fatal error. */
    void setCollecting(boolean collecting);

    void runFinalizer(long callback, long data, long hint);
  }

  final Owner env;
  final long callback;
  final long data;
  final long hint;
  private final boolean hasValue;

  /** Whether a requested collection has dealt with it, so that the queue's word is old news. */
  volatile boolean noticed;

  /** The neighbours in a ring of outstanding finalizers; itself when in none. */
  Finalizer newer = this;

  Finalizer older = this;

  Finalizer(
      Owner env,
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
    hasValue = value != null;
  }

  /** Returns the fixed point of an empty ring. It never runs. */
  public static Finalizer newRing(Owner env) {
    return new Finalizer(env, null, null, 0, 0, 0);
  }

  /** Frees a buffer's memory. At teardown Node runs these among the cleanup hooks. */
  static final class OfMemory extends Finalizer {
    /** About the size of a buffer's Java objects, which bring on collections by themselves. */
    private static final int UNCOUNTED_BYTES = 512;

    /** What the memory adds to the pressure for a collection. */
    final int weight;

    final long hooksBefore;

    OfMemory(
        Owner env,
        ByteBuffer memory,
        ReferenceQueue<Object> queue,
        long callback,
        long data,
        long hint,
        long hooksBefore) {
      super(env, memory, queue, callback, data, hint);
      weight = Math.max(memory.capacity() - UNCOUNTED_BYTES, 0);
      this.hooksBefore = hooksBefore;
    }
  }

  /** Joins the ring whose fixed point is {@code anchor}, as its newest. */
  void link(Finalizer anchor) {
    newer = anchor;
    older = anchor.older;
    older.newer = this;
    anchor.older = this;
  }

  /** On a ring's fixed point: adds the members whose value has been collected, oldest first. */
  void addCleared(List<Finalizer> cleared) {
    for (Finalizer member = newer; member != this; member = member.newer) {
      if (member.hasValue && member.refersTo(null)) {
        cleared.add(member);
      }
    }
  }

  /** Makes sure that the callback does not run later. Returns false if that was so already. */
  public boolean cancel() {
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
