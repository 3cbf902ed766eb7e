package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.internal.engine.scripts.ScriptStack;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds one runtime to its time limit, from a thread of its own.
 *
 * <p>A script is stopped only once it has kept the runtime's thread for the whole limit, so a slow
 * promise or a long queue never ends a healthy runtime. Stopping does end it, for no {@code
 * finally} block runs and other calls' microtasks are lost.
 */
final class Watchdog {
  private static final long MILLISECOND = 1_000_000;

  /** A thread that reaches no safepoint in this time is taken to be outside JavaScript. */
  private static final long SAFEPOINT_NANOS = 500 * MILLISECOND;

  /** Reading the first stack loads classes. */
  private static final long READING_NANOS = 5000 * MILLISECOND;

  private final Session session;
  private final long limit;
  private final Runnable onTimeout;

  /** When the loop was given a task that it has not run yet. */
  private volatile @Nullable Long probeSent;

  /** Whether a future has expired since then. */
  private volatile boolean suspected;

  private volatile @Nullable StackRequest request;

  private static final class StackRequest {
    final CompletableFuture<String> stack = new CompletableFuture<>();
    volatile boolean reading;
  }

  Watchdog(Session session, long limit, Runnable onTimeout) {
    this.onTimeout = onTimeout;
    this.session = session;
    this.limit = limit;
  }

  private static long tick(long limit) {
    return Math.clamp(limit / 20, MILLISECOND, 50 * MILLISECOND);
  }

  /** Returns how long past a limit the watchdog may take to notice. */
  static long slack(long limit) {
    return 3 * tick(limit);
  }

  void start() {
    Thread.ofPlatform().daemon().name("gangway-watchdog").start(this::watch);
  }

  private void watch() {
    // A runtime whose teardown hangs on native work still has futures to fail.
    while (session.isOpen() || session.futures.hasPending() || session.calls.running() != null) {
      LockSupport.parkNanos(tick(limit));
      try {
        if (!check(System.nanoTime())) {
          break;
        }
      } catch (OutOfMemoryError full) {
        // The heap may have room again at the next tick.
      }
    }
  }

  /** Returns false once nobody is left waiting for this runtime. */
  private boolean check(long now) {
    CallQueue.Running running = session.calls.running();
    if (running != null) {
      if (now - running.since() >= running.call().limit && running.call().takeRunning()) {
        stop(running, now);
        return false;
      }
    } else if (isStalled(now)) {
      stop(null, now);
      return false;
    }
    expireFutures(now);
    if (probeSent == null && session.futures.hasPending()) {
      probeSent = now;
      session.instance.post(this::answerProbe);
    }
    return true;
  }

  private void answerProbe() {
    suspected = false;
    probeSent = null;
  }

  /** Tells whether something that is no call, such as a timer, keeps a call or future waiting. */
  private boolean isStalled(long now) {
    if (!session.isOpen() || now - session.calls.lastFinished() < limit - slack(limit)) {
      return false;
    }
    Call<?> oldest = session.calls.oldest();
    Long sent = probeSent;
    // A probe follows the start of a stall by up to a tick.
    return (oldest != null && now - oldest.submitted >= oldest.limit)
        || (sent != null
            && now - sent >= Math.max(limit - slack(limit), limit / 2)
            && (suspected || session.futures.hasExpired(now)));
  }

  private void expireFutures(long now) {
    List<Futures.Pending> expired = session.futures.takeExpired(now);
    if (expired.isEmpty()) {
      return;
    }
    Long sent = probeSent;
    String stack = null;
    if (sent != null && session.isOpen()) {
      suspected = true;
      stack = await(requestStack(), slack(limit));
    }
    for (Futures.Pending future : expired) {
      onTimeout.run();
      future.fail(Timeouts.unsettled(limit, stack == null ? "" : stack));
    }
  }

  /** Takes those who have passed the limit first, lest the runtime's end fail them as closed. */
  private void stop(CallQueue.@Nullable Running running, long now) {
    List<Call<?>> calls = new ArrayList<>();
    if (running != null) {
      calls.add(running.call());
    }
    for (Call<?> call : session.calls.queued()) {
      if (!call.isPooled && now - call.submitted >= call.limit && call.takeWaiting()) {
        calls.add(call);
      }
    }
    List<Futures.Pending> futures = session.futures.takeExpired(now);
    StackRequest asked = requestStack();
    session.ending.stop("ended, because a call passed its time limit");
    String stack = await(asked, SAFEPOINT_NANOS);
    long passed = calls.isEmpty() ? limit : calls.getFirst().limit;
    CallTimeoutException timeout =
        stack == null && !session.instance.hasUnwound()
            ? Timeouts.stuck(passed)
            : Timeouts.stopped(passed, stack == null ? "" : stack);
    session.ending.blame(timeout);
    calls.forEach(_ -> onTimeout.run());
    // A future that the stopped call made is not a second timeout.
    futures.stream()
        .filter(future -> running == null || future.deadline != running.since() + limit)
        .forEach(_ -> onTimeout.run());
    calls.forEach(call -> call.fail(Timeouts.copyOf(timeout)));
    futures.forEach(future -> future.fail(Timeouts.copyOf(timeout)));
    session.ending.abandon();
  }

  private StackRequest requestStack() {
    StackRequest asked = new StackRequest();
    request = asked;
    session.instance.inspect(location -> offerStack(() -> ScriptStack.here(location)));
    return asked;
  }

  /** On the runtime's thread: gives the stack, if the watchdog is waiting for one. */
  void offerStack(Supplier<String> stack) {
    StackRequest asked = request;
    if (asked != null && !asked.reading) {
      asked.reading = true;
      try {
        asked.stack.complete(stack.get());
      } catch (StackOverflowError tooDeep) {
        asked.stack.complete("");
      }
    }
  }

  private @Nullable String await(StackRequest asked, long patience) {
    long start = System.nanoTime();
    while (!asked.stack.isDone()
        && !session.instance.hasUnwound()
        && System.nanoTime() - start < (asked.reading ? READING_NANOS : patience)) {
      LockSupport.parkNanos(MILLISECOND);
    }
    request = null;
    return asked.stack.getNow(null);
  }
}
