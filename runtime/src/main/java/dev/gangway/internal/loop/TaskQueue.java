package dev.gangway.internal.loop;

import dev.gangway.internal.ffi.NativeFunction;
import dev.gangway.internal.ffi.generated.Constants;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;

/** Carries tasks from any thread to the loop's. It starts out unreferenced. */
public final class TaskQueue extends UvHandle {
  private static final NativeFunction INIT = NativeFunction.named("uv_async_init");
  private static final NativeFunction SEND = NativeFunction.named("uv_async_send");

  private static final long ON_WAKE =
      EventLoop.callback(TaskQueue.class, (queue, _, _, _) -> queue.drain());

  private final Consumer<Runnable> runner;

  // Guarded by this.
  private Queue<Runnable> tasks = new ArrayDeque<>();
  private boolean accepting = true;

  /** Gives each task to {@code runner}, which must throw nothing. */
  public TaskQueue(EventLoop loop, Consumer<Runnable> runner) {
    super(loop, Constants.UV_ASYNC());
    this.runner = runner;
    INIT.call(loop.address(), address, ON_WAKE);
    setReferenced(false);
  }

  /** Returns false if the queue is closed. Safe on any thread. */
  public synchronized boolean post(Runnable task) {
    if (accepting) {
      tasks.add(task);
      SEND.call(address);
    }
    return accepting;
  }

  private void drain() {
    Queue<Runnable> due;
    synchronized (this) {
      due = tasks;
      tasks = new ArrayDeque<>();
    }
    due.forEach(runner);
  }

  @Override
  public void close() {
    synchronized (this) {
      accepting = false;
    }
    super.close();
  }
}
