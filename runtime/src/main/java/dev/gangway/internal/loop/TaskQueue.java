package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Uv;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries tasks from any thread to the loop's. It starts out unreferenced.
 *
 * <p>It polls a descriptor of its own, which is readable exactly while a task waits. A {@code
 * uv_async_t} would not do: while libuv calls one, it hides those behind it from a nested {@code
 * uv_run}, so an addon that waited in a task would never hear from its thread-safe functions, nor
 * one that waited in a completion from this queue.
 */
public final class TaskQueue extends UvHandle {

  private static final long ON_WAKE =
      EventLoop.callback(TaskQueue.class, (queue, _, _, _) -> queue.drain());

  private final Consumer<Runnable> runner;
  private final int bell;

  // Guarded by this.
  private Queue<Runnable> tasks = new ArrayDeque<>();
  private boolean accepting = true;

  /** Gives each task to {@code runner}, which must throw nothing. */
  public TaskQueue(EventLoop loop, Consumer<Runnable> runner) {
    super(loop, Uv.UV_POLL);
    this.runner = runner;
    bell = Gw.gw_bell_open(loop.address(), address, ON_WAKE);
    if (bell < 0) {
      discard();
      throw new IllegalStateException(
          "Cannot create a task queue; the process may be out of file descriptors");
    }
    setReferenced(false);
  }

  /** Returns false if the queue is closed. Safe on any thread. */
  public synchronized boolean post(Runnable task) {
    if (accepting) {
      tasks.add(task);
      if (tasks.size() == 1) {
        Gw.gw_bell_ring(bell);
      }
    }
    return accepting;
  }

  /** Leaves what is posted meanwhile to the next turn. A nested turn may take some of the rest. */
  private void drain() {
    int due;
    synchronized (this) {
      due = tasks.size();
    }
    for (Runnable task; due > 0 && (task = take()) != null; due--) {
      runner.accept(task);
    }
  }

  private synchronized @Nullable Runnable take() {
    Runnable task = tasks.poll();
    if (task != null && tasks.isEmpty()) {
      Gw.gw_bell_silence(bell);
      // A deque never shrinks.
      tasks = new ArrayDeque<>();
    }
    return task;
  }

  @Override
  public void close() {
    synchronized (this) {
      accepting = false;
    }
    super.close();
  }

  @Override
  protected void onClosed() {
    Libc.close(bell);
  }
}
