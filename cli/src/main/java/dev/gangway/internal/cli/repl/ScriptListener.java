package dev.gangway.internal.cli.repl;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

/** The listener in cli/repl/terminal.js, for use from the editor's thread. */
record ScriptListener(NodeInstance instance, Object listener) {
  void tell(String event, Object... arguments) {
    instance.post(() -> instance.js().invoke(listener, event, arguments));
  }

  boolean needsMoreLines(String text) {
    return ask("needsMoreLines", text, Values::isTruthy, false);
  }

  Completion complete(String line, int cursor) {
    Js js = instance.js();
    return ask(
        "complete",
        line.substring(0, cursor),
        found ->
            new Completion(
                line,
                cursor,
                Values.toJavaString(js.get(found, 1)),
                Stream.of(js.elements(js.get(found, 0))).map(Values::toJavaString).toList()),
        new Completion(line, cursor, "", List.of()));
  }

  /** Waits for the JavaScript thread's answer, which is {@code fallback} if it throws. */
  private <T> T ask(String question, String text, Function<Object, T> convert, T fallback) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            answer.complete(convert.apply(instance.js().invoke(listener, question, text)));
          } finally {
            answer.complete(fallback);
          }
        };
    return instance.post(task) ? answer.join() : fallback;
  }
}
