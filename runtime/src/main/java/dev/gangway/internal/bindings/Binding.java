package dev.gangway.internal.bindings;

import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.HostFunction;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.NodeInstance;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds the object that {@code internalBinding(name)} returns. */
public final class Binding {
  private final NodeInstance instance;
  private final Object exports;

  public Binding(NodeInstance instance) {
    this.instance = instance;
    exports = instance.js().newObject();
  }

  public NodeInstance instance() {
    return instance;
  }

  public Js js() {
    return instance.js();
  }

  public Object exports() {
    return exports;
  }

  public void value(String name, @Nullable Object value) {
    js().set(exports, name, value);
  }

  public void function(String name, HostFunction body) {
    value(name, js().newFunction(name, body));
  }

  /** Adds a function that returns undefined. */
  public void procedure(String name, Consumer<Arguments> body) {
    function(
        name,
        arguments -> {
          body.accept(arguments);
          return null;
        });
  }
}
