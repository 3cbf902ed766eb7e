package dev.gangway.internal.engine;

import org.jspecify.annotations.Nullable;

/** The Java body of a JavaScript function. */
@FunctionalInterface
public interface HostFunction {
  /** Returns anything that {@link Values#of} takes. */
  @Nullable Object call(Arguments arguments);
}
