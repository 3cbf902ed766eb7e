package dev.gangway.internal.napi.lifetimes;

import dev.gangway.internal.memory.MemoryPressure;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Finds the finalizers that are due, and runs them on the JavaScript thread between turns. */
public final class Finalizers {
  private static final long REFERENCE_HANDLER_WAIT_MILLIS = 1000;

  /** Keeps sums from overflowing, whatever an addon declares. */
  private static final long MOST_MEMORY = 1L << 48;

  /** What finalizers need from their runtime. */
  public interface Surroundings {
    boolean isStopped();

    /** Asks for {@link #runDue} before the loop waits or ends. */
    void scheduleFinalizers();

    /** Catches up with what other threads did to references, which may cancel finalizers. */
    void applyForeignChanges();

    /** Lets go of the objects that only released handles hold. */
    void dropReleasedObjects();

    void inCallbackScope(Runnable body);
  }

  private final Surroundings runtime;
  private final CleanupHooks cleanupHooks;
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Queue<Finalizer> due = new ArrayDeque<>();

  /** The fixed point of the ring of buffers' finalizers, once there is one. */
  private @Nullable Finalizer memoryRing;

  /** The native memory that only finalizers free. */
  private long memory;

  /** What {@link #hasCollected} took from the queue, which cannot be peeked. Guarded by this. */
  private @Nullable Finalizer peeked;

  public Finalizers(Surroundings runtime, CleanupHooks cleanupHooks) {
    this.runtime = runtime;
    this.cleanupHooks = cleanupHooks;
  }

  /** Adds a finalizer for {@code value}. */
  public Finalizer watch(Finalizer.Owner env, Object value, long callback, long data, long hint) {
    Finalizer finalizer = new Finalizer(env, value, collected, callback, data, hint);
    finalizer.link(env.finalizerRing());
    return finalizer;
  }

  /** Adds a finalizer for the memory itself, which a transfer or a pending write keeps alive. */
  public Finalizer watchMemory(
      Finalizer.Owner env, ByteBuffer memory, long callback, long data, long hint) {
    if (memoryRing == null) {
      memoryRing = Finalizer.newRing(env);
    }
    Finalizer.OfMemory finalizer =
        new Finalizer.OfMemory(env, memory, collected, callback, data, hint, cleanupHooks.added());
    finalizer.link(memoryRing);
    addMemory(finalizer.weight);
    return finalizer;
  }

  /** Frees the buffers that were made once {@code hooks} cleanup hooks had been added. */
  public void runForMemorySince(long hooks) {
    while (memoryRing != null
        && memoryRing.older instanceof Finalizer.OfMemory newest
        && newest.hooksBefore >= hooks) {
      run(newest);
    }
  }

  /** Adds a finalizer that runs when the env ends, unless it is made due before. */
  public Finalizer addUnwatched(Finalizer.Owner env, long callback, long data, long hint) {
    Finalizer finalizer = new Finalizer(env, null, null, callback, data, hint);
    finalizer.link(env.finalizerRing());
    return finalizer;
  }

  public void makeDue(Finalizer finalizer) {
    due.add(finalizer);
    runtime.scheduleFinalizers();
  }

  /** Counts native memory that a finalizer will free, or has freed. */
  public void addMemory(long change) {
    if (change > 0 && !runtime.isStopped() && MemoryPressure.isDue()) {
      runtime.applyForeignChanges();
      runtime.dropReleasedObjects();
      MemoryPressure.relieve();
      runtime.scheduleFinalizers();
    }
    long counted = Math.clamp(change, -memory, MOST_MEMORY - memory);
    memory += counted;
    MemoryPressure.add(counted);
  }

  /** Stops counting what addons have declared and never taken back. */
  public void forgetMemory() {
    addMemory(-memory);
  }

  /** Tells whether a collection has made a finalizer due. Safe on any thread. */
  public synchronized boolean hasCollected() {
    if (peeked == null || peeked.noticed) {
      peeked = pollUnnoticed();
    }
    return peeked != null;
  }

  /** The JVM also queues what {@link #collectNow} has found, at a time of its own choosing. */
  private @Nullable Finalizer pollUnnoticed() {
    Finalizer found;
    do {
      found = (Finalizer) collected.poll();
    } while (found != null && found.noticed);
    return found;
  }

  private @Nullable Finalizer takeCollected() {
    Finalizer found = pollUnnoticed();
    return found != null ? found : takePeeked();
  }

  private synchronized @Nullable Finalizer takePeeked() {
    Finalizer found = peeked;
    peeked = null;
    return found == null || found.noticed ? null : found;
  }

  /**
   * Collects, and makes due what was found. As on Node, addons built for the experimental version
   * have their finalizers run at once.
   */
  public void collectNow(List<? extends Finalizer.Owner> envs) {
    runtime.applyForeignChanges();
    runtime.dropReleasedObjects();
    collectAndPause();
    // The JVM fills the queue on another thread and in no set order, so look at each finalizer.
    List<Finalizer> cleared = new ArrayList<>();
    envs.forEach(env -> env.finalizerRing().addCleared(cleared));
    if (memoryRing != null) {
      memoryRing.addCleared(cleared);
    }
    for (Finalizer found : cleared) {
      found.noticed = true;
      if (found.env.isExperimental() && !(found instanceof Finalizer.OfMemory)) {
        runInsideCollection(found);
      } else {
        makeDue(found);
      }
    }
  }

  /** Collects, and waits for the JVM to begin queueing, which FinalizationRegistry depends on. */
  public static void collectAndPause() {
    ReferenceQueue<Object> queue = new ReferenceQueue<>();
    WeakReference<Object> marker = new WeakReference<>(new Object(), queue);
    MemoryPressure.collectOnRequest();
    try {
      if (marker.refersTo(null)) {
        queue.remove(REFERENCE_HANDLER_WAIT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void runInsideCollection(Finalizer finalizer) {
    finalizer.env.setCollecting(true);
    try {
      run(finalizer);
    } finally {
      finalizer.env.setCollecting(false);
    }
  }

  /** Runs what is due, in one callback scope. */
  public void runDue() {
    runtime.applyForeignChanges();
    Finalizer first = next();
    if (first != null) {
      runtime.inCallbackScope(
          () -> {
            for (Finalizer finalizer = first; finalizer != null; finalizer = next()) {
              run(finalizer);
            }
          });
    }
  }

  private @Nullable Finalizer next() {
    return due.isEmpty() ? takeCollected() : due.poll();
  }

  /** Runs all of an env's finalizers, newest first, including those that they add. */
  public void runAll(Finalizer.Owner env) {
    runtime.applyForeignChanges();
    Finalizer ring = env.finalizerRing();
    while (ring.older != ring) {
      run(ring.older);
    }
  }

  private void run(Finalizer finalizer) {
    if (finalizer.cancel()) {
      finalizer.clear();
      if (finalizer instanceof Finalizer.OfMemory freeing) {
        addMemory(-freeing.weight);
      }
      if (finalizer.callback != 0) {
        finalizer.env.runFinalizer(finalizer.callback, finalizer.data, finalizer.hint);
      }
    }
  }
}
