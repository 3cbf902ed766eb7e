package dev.gangway.internal.fuzz;

import com.code_intelligence.jazzer.api.Jazzer;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.registry.BindingRegistry;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.management.ExecutionEvent;
import org.graalvm.polyglot.management.ExecutionListener;

/**
 * One of the runtime's JavaScript files in a live instance. Jazzer sees only Java's branches, so
 * the pairs of statements that the file runs are reported to it as states to explore.
 */
final class ScriptUnderTest {
  private record Loaded(NodeInstance instance, Object check) {}

  private final Loaded loaded;

  // Used on the instance's thread alone.
  private int previousPosition;

  /**
   * @param check a JavaScript function that takes the runtime's {@code require}, and returns a
   *     function of the inputs that throws if a rule is broken
   */
  ScriptUnderTest(String file, String check) {
    CompletableFuture<Loaded> ready = new CompletableFuture<>();
    NodeInstance.start(
            new InstanceOptions(new BindingRegistry()),
            instance -> ready.complete(load(instance, file, check)))
        .whenComplete(
            (code, failure) ->
                ready.completeExceptionally(new AssertionError("Cannot load " + file, failure)));
    loaded = ready.join();
  }

  void check(Object... inputs) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    loaded.instance.post(
        () -> {
          previousPosition = 0;
          try {
            loaded.instance.js().call(loaded.check, null, inputs);
            done.complete(true);
          } catch (RuntimeException | Error broken) {
            done.completeExceptionally(new AssertionError(broken.toString()));
          }
        });
    done.join();
  }

  private Loaded load(NodeInstance instance, String file, String check) {
    Js js = instance.js();
    String sourceName = "node:" + file.substring(0, file.lastIndexOf('.'));
    ExecutionListener.newBuilder()
        .statements(true)
        .sourceFilter(source -> source.getName().equals(sourceName))
        .onEnter(this::report)
        .attach(js.polyglot().getEngine());
    instance.requireBuiltin(file);
    if (previousPosition == 0) {
      throw new IllegalStateException("No statement of " + file + " was reported");
    }
    instance.hold();
    Object require = js.newFunction("require", args -> instance.requireBuiltin(args.string(0)));
    return new Loaded(instance, js.call(js.evaluate(check, "check"), Values.UNDEFINED, require));
  }

  private void report(ExecutionEvent statement) {
    int position = statement.getLocation().getCharIndex();
    Jazzer.exploreState((byte) previousPosition, position);
    previousPosition = position;
  }
}
