package dev.gangway.internal.bindings.vm;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Stops a script that runs for too long. */
final class TimeLimit {
  private final CountDownLatch finished = new CountDownLatch(1);

  /** An Error, so that the script runs no catch or finally block for it. */
  private static final class Expired extends Error {
    private static final long serialVersionUID = 1;

    private final transient TimeLimit limit;

    Expired(TimeLimit limit) {
      super("The script's time is up", null, false, false);
      this.limit = limit;
    }
  }

  private TimeLimit() {}

  static Object run(Js js, long milliseconds, Supplier<Object> script) {
    TimeLimit limit = new TimeLimit();
    Thread scriptThread = Thread.currentThread();
    Thread.ofPlatform()
        .daemon()
        .name("gangway-time-limit")
        .start(() -> limit.watch(js, scriptThread, milliseconds));
    try {
      return script.get();
    } catch (Expired expired) {
      if (expired.limit != limit) {
        throw expired;
      }
      throw Thrown.error(
          "ERR_SCRIPT_EXECUTION_TIMEOUT",
          "Script execution timed out after " + milliseconds + "ms");
    } finally {
      limit.finish();
    }
  }

  /** Under the lock, so that no interrupt is sent to a realm that may since have closed. */
  private synchronized void finish() {
    finished.countDown();
  }

  private void watch(Js js, Thread scriptThread, long milliseconds) {
    try {
      if (!finished.await(milliseconds, TimeUnit.MILLISECONDS)) {
        interrupt(js, scriptThread);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void interrupt(Js js, Thread scriptThread) {
    if (finished.getCount() > 0) {
      js.interrupt(scriptThread, this::expire);
    }
  }

  /** Runs on the script's thread, perhaps only after the script has ended by itself. */
  private void expire() {
    if (finished.getCount() > 0) {
      throw new Expired(this);
    }
  }
}
