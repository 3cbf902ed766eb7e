package dev.gangway.internal.instance;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The request that an instance stop, and the way to get its thread out of a script. */
final class Stop {
  /** How long a running thread has to unwind before it is interrupted too. */
  private static final long PATIENCE_NANOS = 100_000_000;

  private final Thread thread = Thread.currentThread();
  private final Js js;
  private final Runnable insist = this::insist;

  // Written under the lock of this, on any thread.
  private final List<Runnable> listeners = new ArrayList<>();
  private volatile boolean requested;
  private volatile int exitCode;
  private volatile boolean unwound;
  private @Nullable Future<Void> termination;
  private long since;
  private boolean interrupted;

  /** Made on the instance's thread. */
  Stop(Js js) {
    this.js = js;
  }

  /** Returns false if an earlier request stands. */
  boolean request(int code) {
    synchronized (this) {
      if (requested) {
        return false;
      }
      exitCode = code;
      requested = true;
    }
    // Nothing joins the list from here on.
    listeners.forEach(Runnable::run);
    return true;
  }

  void whenRequested(Runnable listener) {
    synchronized (this) {
      if (!requested) {
        listeners.add(listener);
        return;
      }
    }
    listener.run();
  }

  boolean isRequested() {
    return requested;
  }

  int exitCode() {
    return exitCode;
  }

  /** From another thread: throws {@link Termination} into the script until it has unwound. */
  synchronized void unwind() {
    if (!unwound) {
      since = System.nanoTime();
      Housekeeper.addObserver(insist);
      insist();
    }
  }

  /** Repeated, since Java code between two of the script's frames can swallow the error. */
  private synchronized void insist() {
    if (unwound) {
      return;
    }
    if (termination == null || termination.isDone()) {
      termination = js.visit(thread, _ -> terminate());
    }
    // A wait reaches no safepoint. But an interrupt closes any channel of the application's that
    // the thread is writing to, so a thread that is running gets time to do without.
    Thread.State state = thread.getState();
    boolean waiting = state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
    if (!interrupted && (waiting || System.nanoTime() - since > PATIENCE_NANOS)) {
      interrupted = true;
      thread.interrupt();
    }
  }

  private void terminate() {
    if (!unwound) {
      throw new Termination();
    }
  }

  /** Under the lock, so that nothing is sent to a realm that has closed. */
  synchronized void inspect(Js.Visitor action) {
    if (!unwound) {
      var unused = js.visit(thread, action);
    }
  }

  /** On the instance's thread, once no script is left on its stack. */
  void noteUnwound() {
    synchronized (this) {
      unwound = true;
    }
    Housekeeper.removeObserver(insist);
    // Our own interrupt would fail every wait from here on.
    var unused = Thread.interrupted();
  }

  boolean hasUnwound() {
    return unwound;
  }

  boolean clearInterrupt() {
    if (!Thread.interrupted()) {
      return false;
    } else if (requested && !unwound) {
      thread.interrupt();
      return false;
    }
    return true;
  }
}
