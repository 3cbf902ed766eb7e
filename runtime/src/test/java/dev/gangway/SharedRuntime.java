package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;

/** Gives a test class one runtime, and short ways to look into it. */
@Timeout(300)
abstract class SharedRuntime {
  static NodeRuntime node;

  @BeforeAll
  static void start() {
    node = NodeRuntime.builder().build();
    node.eval(
        "var { Readable, Writable } = require('stream'), { pipeline } = require('stream/promises')");
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  static JsValue apply(String function, Object argument) {
    return node.eval(function).call(new Object[] {argument});
  }

  /** Returns what an async function makes of a value, as text. */
  static String awaited(String function, Object argument) {
    return apply(function, argument).toFuture(JsValue.class).join().toString();
  }

  static String shown(Object value) {
    return apply(
            "v => require('util').inspect(v, { breakLength: Infinity, depth: 9, compact: 9 })",
            value)
        .toString();
  }

  static <T> T roundTrip(Object value, Class<T> type) {
    return apply("v => v", value).as(type);
  }

  static <T extends Throwable> T assertFails(Class<T> type, String expected, Executable step) {
    T failure = assertThrows(type, step);
    assertTrue(String.valueOf(failure.getMessage()).contains(expected), failure.toString());
    return failure;
  }

  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  static void awaitScript(String condition) throws InterruptedException {
    await(() -> node.eval(condition, boolean.class));
  }

  /** Starts a task, and returns once its thread waits. */
  static <T> FutureTask<T> blocked(Callable<T> body) throws InterruptedException {
    FutureTask<T> task = new FutureTask<>(body);
    Thread thread = Thread.ofPlatform().daemon().start(task);
    await(() -> thread.getState() == Thread.State.WAITING || task.isDone());
    return task;
  }

  static Throwable failureOf(FutureTask<?> task) {
    return assertThrows(ExecutionException.class, task::get).getCause();
  }
}
