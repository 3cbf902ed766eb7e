package dev.gangway.internal.napi;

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
final class Finalizers {
  private static final long REFERENCE_HANDLER_WAIT_MILLIS = 1000;

  /** Keeps sums from overflowing, whatever an addon declares. */
  private static final long MOST_MEMORY = 1L << 48;

  private final Bridge bridge;
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Queue<Finalizer> due = new ArrayDeque<>();

  /** The fixed point of the ring of buffers' finalizers, once there is one. */
  private @Nullable Finalizer memoryRing;

  /** The native memory that only finalizers free. */
  private long memory;

  /** What {@link #hasCollected} took from the queue, which cannot be peeked. Guarded by this. */
  private @Nullable Finalizer peeked;

  Finalizers(Bridge bridge) {
    this.bridge = bridge;
  }

  /** Adds a finalizer for {@code value}. */
  Finalizer watch(Env env, Object value, long callback, long data, long hint) {
    Finalizer finalizer = new Finalizer(env, value, collected, callback, data, hint);
    finalizer.link(env.finalizers);
    return finalizer;
  }

  /** Adds a finalizer for the memory itself, which a transfer or a pending write keeps alive. */
  Finalizer watchMemory(Env env, ByteBuffer memory, long callback, long data, long hint) {
    if (memoryRing == null) {
      memoryRing = new Finalizer(env, null, null, 0, 0, 0);
    }
    Finalizer.OfMemory finalizer =
        new Finalizer.OfMemory(env, memory, collected, callback, data, hint);
    finalizer.link(memoryRing);
    addMemory(finalizer.weight);
    return finalizer;
  }

  /** Frees the buffers that were made once {@code hooks} cleanup hooks had been added. */
  void runForMemorySince(long hooks) {
    while (memoryRing != null
        && memoryRing.older instanceof Finalizer.OfMemory newest
        && newest.hooksBefore >= hooks) {
      run(newest);
    }
  }

  /** Adds a finalizer that runs when the env ends, unless it is made due before. */
  Finalizer addUnwatched(Env env, long callback, long data, long hint) {
    Finalizer finalizer = new Finalizer(env, null, null, callback, data, hint);
    finalizer.link(env.finalizers);
    return finalizer;
  }

  void makeDue(Finalizer finalizer) {
    due.add(finalizer);
    bridge.host.scheduleFinalizers();
  }

  /** Counts native memory that a finalizer will free, or has freed. */
  void addMemory(long change) {
    if (change > 0 && !bridge.isStopped() && MemoryPressure.isDue()) {
      bridge.references.applyForeignChanges();
      bridge.slots.dropReleasedObjects();
      MemoryPressure.relieve();
      bridge.host.scheduleFinalizers();
    }
    long counted = Math.clamp(change, -memory, MOST_MEMORY - memory);
    memory += counted;
    MemoryPressure.add(counted);
  }

  /** Stops counting what addons have declared and never taken back. */
  void forgetMemory() {
    addMemory(-memory);
  }

  /** Tells whether a collection has made a finalizer due. Safe on any thread. */
  synchronized boolean hasCollected() {
    if (peeked == null) {
      peeked = (Finalizer) collected.poll();
    }
    return peeked != null;
  }

  private @Nullable Finalizer takeCollected() {
    Finalizer found = (Finalizer) collected.poll();
    return found != null ? found : takePeeked();
  }

  private synchronized @Nullable Finalizer takePeeked() {
    Finalizer found = peeked;
    peeked = null;
    return found;
  }

  /**
   * Collects, and makes due what was found. As on Node, addons built for the experimental version
   * have their finalizers run at once.
   */
  void collectNow(List<Env> envs) {
    bridge.references.applyForeignChanges();
    bridge.slots.dropReleasedObjects();
    collectAndPause();
    // The JVM fills the queue on another thread and in no set order, so look at each finalizer.
    List<Finalizer> cleared = new ArrayList<>();
    envs.forEach(env -> env.finalizers.addCleared(cleared));
    if (memoryRing != null) {
      memoryRing.addCleared(cleared);
    }
    for (Finalizer found : cleared) {
      if (found.env.isExperimental() && !(found instanceof Finalizer.OfMemory)) {
        runInsideCollection(found);
      } else {
        makeDue(found);
      }
    }
  }

  /** Collects, and waits for the JVM to begin queueing, which FinalizationRegistry depends on. */
  static void collectAndPause() {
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
  void runDue() {
    bridge.references.applyForeignChanges();
    Finalizer first = next();
    if (first != null) {
      AddonCalls.inCallbackScope(
          bridge,
          null,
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
  void runAll(Env env) {
    bridge.references.applyForeignChanges();
    while (env.finalizers.older != env.finalizers) {
      run(env.finalizers.older);
    }
  }

  private void run(Finalizer finalizer) {
    if (finalizer.cancel()) {
      finalizer.clear();
      if (finalizer instanceof Finalizer.OfMemory freeing) {
        addMemory(-freeing.weight);
      }
      if (finalizer.callback != 0) {
        AddonCalls.run(finalizer.env, finalizer.callback, finalizer.data, finalizer.hint);
      }
    }
  }
}
