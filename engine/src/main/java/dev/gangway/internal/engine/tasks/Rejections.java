package dev.gangway.internal.engine.tasks;

import com.oracle.truffle.js.runtime.PromiseRejectionTracker;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import dev.gangway.internal.engine.Js;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/** Collects rejected promises. One that gets a handler in time never costs a call to a script. */
public final class Rejections implements PromiseRejectionTracker {
  private record Rejection(Object reason, Object stores) {}

  private final Js js;
  private final InstanceAgent agent;
  private final SequencedMap<Object, Rejection> unhandled = new LinkedHashMap<>();
  private final Queue<Object> handledLate = new ArrayDeque<>();

  public Rejections(Js js, InstanceAgent agent) {
    this.js = js;
    this.agent = agent;
    js.context().setPromiseRejectionTracker(agent, this);
  }

  public boolean isEmpty() {
    return unhandled.isEmpty() && handledLate.isEmpty();
  }

  public int unhandledCount() {
    return unhandled.size();
  }

  /** Removes the oldest unhandled rejection, and returns its promise, reason and stores. */
  public @Nullable Object takeUnhandled() {
    Map.Entry<Object, Rejection> oldest = unhandled.pollFirstEntry();
    if (oldest == null) {
      return null;
    }
    Rejection rejection = oldest.getValue();
    return js.newArray(List.of(oldest.getKey(), rejection.reason(), rejection.stores()));
  }

  /** Removes and returns a promise that got its handler after {@link #takeUnhandled} gave it. */
  public @Nullable Object takeHandledLate() {
    return handledLate.poll();
  }

  @Override
  public void promiseRejected(JSDynamicObject promise, Object reason) {
    unhandled.put(promise, new Rejection(reason, agent.stores()));
  }

  @Override
  public void promiseRejectionHandled(JSDynamicObject promise) {
    if (unhandled.remove(promise) == null) {
      handledLate.add(promise);
    }
  }

  @Override
  public void promiseReactionJobsProcessed() {
    agent.forgetLastReaction();
  }

  @Override
  public void promiseRejectedAfterResolved(JSDynamicObject promise, Object value) {}

  @Override
  public void promiseResolvedAfterResolved(JSDynamicObject promise, Object value) {}
}
