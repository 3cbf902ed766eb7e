package dev.gangway.internal.cli.repl;

import dev.gangway.internal.engine.Js;

/** Lets Ctrl+C stop the script that the REPL is running. */
final class Interruption {
  /** An Error, so that the script runs no catch or finally block for it. */
  private static final class Interrupted extends Error {
    private static final long serialVersionUID = 1;

    Interrupted() {
      super("Stopped with Ctrl+C", null, false, false);
    }
  }

  private final Js js;
  private final Thread thread = Thread.currentThread();
  private volatile boolean running;

  Interruption(Js js) {
    this.js = js;
  }

  /** Calls a function, and returns false if it was stopped. */
  boolean run(Object function) {
    running = true;
    try {
      js.call(function, null);
      return true;
    } catch (Interrupted stopped) {
      return false;
    } finally {
      running = false;
    }
  }

  /** Returns false if no script is running. Safe on any thread. */
  boolean request() {
    boolean wasRunning = running;
    if (wasRunning) {
      js.interrupt(thread, this::unwind);
    }
    return wasRunning;
  }

  private void unwind() {
    if (running) {
      running = false;
      throw new Interrupted();
    }
  }
}
