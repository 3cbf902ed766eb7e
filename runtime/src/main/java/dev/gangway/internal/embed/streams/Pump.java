package dev.gangway.internal.embed.streams;

import dev.gangway.internal.threads.Daemons;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Works on one of Java's streams, which may block, away from the event loop. Safe on any thread.
 *
 * <p>It has one thread from its first task until it is closed, because a piped stream takes the end
 * of the last thread that used it for a broken pipe. That is a platform thread, so that streams
 * which block in native code cannot use up the carriers of the application's virtual ones.
 */
public final class Pump {
  private record Task(
      Callable<@Nullable Object> body, CompletableFuture<@Nullable Object> outcome) {}

  private final AutoCloseable resource;
  private final @Nullable ClassLoader loader = Thread.currentThread().getContextClassLoader();
  private final BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
  private final CompletableFuture<@Nullable Object> closed = new CompletableFuture<>();

  // Guarded by this.
  private @Nullable Thread thread;
  private @Nullable Task latest;
  private boolean closing;

  public Pump(AutoCloseable resource) {
    this.resource = resource;
  }

  /** Runs a task, once the last has ended. Closing makes its result {@link ScriptEnd#END}. */
  public synchronized CompletableFuture<@Nullable Object> submit(Callable<@Nullable Object> body) {
    if (closing) {
      return CompletableFuture.completedFuture(ScriptEnd.END);
    } else if (thread == null) {
      thread = start(this::work);
    }
    Task task = new Task(body, new CompletableFuture<>());
    latest = task;
    tasks.add(task);
    return task.outcome();
  }

  private Thread start(Runnable body) {
    Thread started = Daemons.unstarted("gangway-stream", loader, body);
    started.start();
    return started;
  }

  private void work() {
    while (!closed.isDone()) {
      try {
        perform(tasks.take());
      } catch (InterruptedException wokenToClose) {
        // The loop's condition tells whether that is done.
      }
    }
  }

  private void perform(Task task) {
    try {
      if (!task.outcome().isDone()) {
        task.outcome().complete(task.body().call());
      }
    } catch (ExecutionException e) {
      task.outcome().completeExceptionally(Objects.requireNonNullElse(e.getCause(), e));
    } catch (Throwable thrown) {
      task.outcome().completeExceptionally(thrown);
    }
    forget(task);
  }

  /** A finished task refers to the script's side, which must be free to be collected. */
  @SuppressWarnings("ReferenceEquality")
  private synchronized void forget(Task task) {
    if (latest == task) {
      latest = null;
    }
  }

  /** Closes the resource on another thread, which ends most waits that an interrupt does not. */
  public CompletableFuture<@Nullable Object> close() {
    if (beginClose()) {
      start(() -> finishClose(resource));
    }
    return closed;
  }

  /** Closes it when nobody is left to hear how that went. */
  public void abandon() {
    var unused = close();
  }

  /** Closes the resource on this thread. */
  public CompletableFuture<@Nullable Object> closeHere() {
    if (beginClose()) {
      finishClose(resource);
    }
    return closed;
  }

  /** Ends the pump, and leaves the resource to its next user. */
  public void disown() {
    if (beginClose()) {
      finishClose(() -> {});
    }
  }

  /** Completes when the pump has ended. It fails if the resource did as it closed. */
  public CompletableFuture<@Nullable Object> whenClosed() {
    return closed;
  }

  public synchronized boolean isOpen() {
    return !closing;
  }

  private synchronized boolean beginClose() {
    if (closing) {
      return false;
    }
    closing = true;
    if (latest != null && latest.outcome().complete(ScriptEnd.END)) {
      wake();
    }
    return true;
  }

  private void finishClose(AutoCloseable closeable) {
    try {
      closeable.close();
      closed.complete(null);
    } catch (Throwable thrown) {
      closed.completeExceptionally(thrown);
    }
    wake();
  }

  private synchronized void wake() {
    if (thread != null) {
      thread.interrupt();
    }
  }
}
