package dev.gangway.internal.embed.streams;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A script's iterable or stream, as its runtime offers it to other threads. */
public interface ScriptEnd {
  /** What {@link Step#READ} gives after the last element. */
  Object END = new Object();

  /** What can be asked of it, by one thread at a time. */
  enum Step {
    READ,
    /** Completes when there is room for more. */
    WRITE,
    FLUSH,
    FINISH
  }

  /**
   * Starts a step. Its future fails, at the latest, when the runtime ends or its time limit passes.
   *
   * @param bytes what to write, which the caller does not change afterwards
   */
  CompletableFuture<@Nullable Object> start(Step step, byte @Nullable [] bytes);

  /** Tells whether this is the thread that would have to complete a step's future. */
  boolean wouldDeadlock();

  /** Destroys the stream or ends the iteration, and waits for that to be done. */
  void release();

  /** Does the same without waiting. */
  void releaseLater();

  /** Does so too, unless the value has since been given to someone else. */
  void drop();
}
