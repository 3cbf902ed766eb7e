package dev.gangway.internal.embed;

import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.Housekeeper;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** How a session ends, why, and who waits for that. Safe on any thread. */
final class Ending {
  /** How often a thread looks at what it cannot be woken for. */
  static final long POLL_NANOS = 10_000_000;

  /** How long closing lets a script go on before stopping it. */
  private static final long GRACE_NANOS = 2_000_000_000L;

  /** How long it then waits for native code, where it may not wait for ever. */
  private static final long TEARDOWN_NANOS = 3_000_000_000L;

  private final Session session;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Queue<Runnable> exitSteps = new ConcurrentLinkedQueue<>();
  private final Runnable exitWatch = this::abandonIfExitingJvm;

  /** Completes the sentence "The runtime". */
  private volatile String reason = "ended";

  private volatile @Nullable Throwable cause;
  private volatile long closeBegan = System.nanoTime();
  private volatile boolean exitingJvm;

  Ending(Session session) {
    this.session = session;
  }

  /** On the runtime's thread: starts to listen for the ways in which it can end itself. */
  void watch() {
    session.helper("watchEnd", session.js.newFunction("ended", this::hear));
    Housekeeper.addObserver(exitWatch);
  }

  private @Nullable Object hear(Arguments args) {
    reason = args.string(0);
    cause = args.count() > 1 ? session.failures.toJava(args.get(1)) : null;
    return null;
  }

  RuntimeClosedException newException() {
    return new RuntimeClosedException("The runtime " + reason, cause);
  }

  /** Takes the instance's outcome, once it has shut down. */
  void finish(@Nullable Integer code, @Nullable Throwable failure) {
    Housekeeper.removeObserver(exitWatch);
    if (failure != null) {
      cause = failure;
    }
    try {
      // Calls and futures are left only if Gangway itself failed.
      session.calls.close();
      session.futures.failAll();
      runExitSteps();
    } finally {
      if (failure == null) {
        exit.complete(code);
      } else {
        exit.completeExceptionally(failure);
      }
      runExitSteps();
    }
  }

  /** Runs {@code step} once the runtime has shut down, and before {@link #awaitClose} returns. */
  void whenExited(Runnable step) {
    exitSteps.add(step);
    if (hasExited()) {
      runExitSteps();
    }
  }

  private void runExitSteps() {
    for (Runnable step; (step = exitSteps.poll()) != null; ) {
      step.run();
    }
  }

  boolean hasExited() {
    return exit.isDone();
  }

  CompletableFuture<Integer> onExit() {
    return exit.copy();
  }

  /** Ends the runtime at once, with no exit event. */
  void stop(String why) {
    if (session.isOpen()) {
      reason = why;
      session.instance.stop(1);
    }
  }

  void blame(Throwable culprit) {
    cause = culprit;
  }

  /** Fails all who still wait, for a stopped runtime whose thread may never get to that. */
  void abandon() {
    CallQueue.Running running = session.calls.running();
    if (running != null && running.call().takeRunning()) {
      running.call().fail(newException());
    }
    session.futures.failAll();
  }

  /** Shutdown hooks would wait for the runtime's thread, while that waits for them. */
  private void abandonIfExitingJvm() {
    if (!exitingJvm && JvmExit.holds(session.instance.thread())) {
      reason = "ended, because a callback called System.exit";
      session.instance.stopWithoutUnwinding(1);
      abandon();
      exitingJvm = true;
    }
  }

  void beginClose() {
    closeBegan = System.nanoTime();
    if (session.isOpen()) {
      reason = "was closed";
      session.instance.post(
          () -> session.instance.stop(((Number) session.helper("emitExit")).intValue()));
    }
  }

  /** Counts from {@link #beginClose}, so that a pool waits for all its runtimes at once. */
  void awaitClose() {
    if (session.instance.isCurrentThread()) {
      return;
    }
    boolean interrupted = false;
    for (long start = closeBegan; !hasExited() && !exitingJvm; ) {
      long waited = System.nanoTime() - start;
      if (interrupted || waited >= GRACE_NANOS) {
        session.instance.stop(1);
      }
      long patience = interrupted || JvmExit.hasBegun() ? 0 : session.limit();
      if (waited >= GRACE_NANOS + Math.max(patience, TEARDOWN_NANOS)) {
        abandon();
        break;
      }
      try {
        exit.get(POLL_NANOS, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException | TimeoutException failedOrBusy) {
        // The loop's condition tells which.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
