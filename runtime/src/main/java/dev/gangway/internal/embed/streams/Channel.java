package dev.gangway.internal.embed.streams;

import dev.gangway.internal.embed.types.CheckedFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a {@link ScriptEnd} and waits for each. Any thread may close it.
 *
 * <p>The first failure is final, an interrupt and a timeout too: the step that was given up may
 * still take an element, and going on would leave that one out.
 */
public final class Channel {
  private final ScriptEnd end;
  private final Cleaner.Cleanable dropWatch;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile @Nullable CompletableFuture<?> awaited;

  /** What a step fails with once Java has closed its side. */
  static final class Closed extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Closed() {
      super("Stream closed");
    }
  }

  /**
   * The runtime must hold on to {@code end} until its {@link ScriptEnd#drop}, which always comes.
   */
  public Channel(ScriptEnd end) {
    this.end = end;
    // Weakly, or a script that refers back to this would keep its runtime for ever.
    WeakReference<ScriptEnd> watched = new WeakReference<>(end);
    dropWatch =
        Drops.watch(this, () -> Optional.ofNullable(watched.get()).ifPresent(ScriptEnd::drop));
  }

  /** Throws if this thread must not wait, which leaves the channel usable by others. */
  void refuseDeadlock() {
    if (end.wouldDeadlock()) {
      throw new IllegalStateException(
          "Cannot wait for a stream on the runtime's own thread, which has to move its data."
              + " Hand the stream to another thread, or use it outside the callback or batch.");
    }
  }

  boolean isOpen() {
    return failure.get() == null;
  }

  boolean isClosed() {
    return failure.get() instanceof Closed;
  }

  /** Takes a step for an iterator, which can throw nothing checked. */
  @Nullable Object take(ScriptEnd.Step step) {
    if (isOpen()) {
      refuseDeadlock();
    }
    try {
      return await(step, null);
    } catch (ExecutionException e) {
      throw CheckedFailure.unchecked(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Takes a step for a stream of bytes. */
  @Nullable Object transfer(ScriptEnd.Step step, byte @Nullable [] bytes) throws IOException {
    if (isOpen()) {
      refuseDeadlock();
    }
    try {
      return await(step, bytes);
    } catch (ExecutionException e) {
      throw asIoException(Objects.requireNonNull(e.getCause()));
    }
  }

  static IOException asIoException(Throwable failure) {
    return switch (failure) {
      case Error error -> throw error;
      case CancellationException _ ->
          (IOException) new InterruptedIOException(failure.getMessage()).initCause(failure);
      case IOException own -> own;
      default -> new IOException(failure.getMessage(), failure);
    };
  }

  private @Nullable Object await(ScriptEnd.Step step, byte @Nullable [] bytes)
      throws ExecutionException {
    try {
      if (isOpen()) {
        CompletableFuture<@Nullable Object> outcome = end.start(step, bytes);
        awaited = outcome;
        // Whoever closes sets the failure first, and then looks for a future.
        if (isOpen()) {
          Object result = outcome.get();
          if (isOpen()) {
            return result;
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      abort(new CancellationException("Interrupted while waiting for the stream"));
    } catch (ExecutionException e) {
      abort(Objects.requireNonNullElse(e.getCause(), e));
    } catch (CheckedFailure e) {
      abort(e.getUndeclaredThrowable());
    } catch (RuntimeException e) {
      abort(e);
    } finally {
      awaited = null;
      Reference.reachabilityFence(this);
    }
    throw new ExecutionException(failure.get());
  }

  /** Fails this and all later steps, and releases the script's side without waiting. */
  void abort(Throwable reason) {
    if (fail(reason)) {
      end.releaseLater();
      dropWatch.clean();
    }
  }

  void close() {
    if (fail(new Closed())) {
      try {
        end.release();
      } finally {
        dropWatch.clean();
      }
    }
  }

  private boolean fail(Throwable reason) {
    boolean first = failure.compareAndSet(null, reason);
    CompletableFuture<?> waiting = awaited;
    if (first && waiting != null) {
      waiting.completeExceptionally(reason);
    }
    return first;
  }
}
