package dev.gangway.internal.bindings.util;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.scripts.CallerSource;
import dev.gangway.internal.engine.values.ValueInternals;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** What only the engine knows about a value, for util.types, util.inspect and deep equality. */
@Binding("util/types")
final class TypesBinding {

  private final ValueInternals internals;

  TypesBinding(NodeInstance instance) {
    internals = new ValueInternals(instance.js());
  }

  @Export("string")
  static Object kindOf(Object value) {
    return ValueInternals.kindOf(value);
  }

  @Export
  static boolean isAsyncFunction(Object value) {
    return ValueInternals.isAsyncFunction(value);
  }

  @Export
  static boolean isGeneratorFunction(Object value) {
    return ValueInternals.isGeneratorFunction(value);
  }

  @Export("[state: 0 | 1 | 2, result: unknown] | undefined")
  @Nullable Object promiseDetails(Object value) {
    return internals.promiseDetails(value);
  }

  @Export("[target: object | null, handler: object | null] | undefined")
  @Nullable Object proxyDetails(Object value) {
    return internals.proxyDetails(value);
  }

  @Export("[items: unknown[], arePairs: boolean]")
  Object remainingEntries(Object iterator) {
    return internals.remainingEntries(iterator);
  }

  @Export("(string | symbol)[]")
  Object nonIndexKeys(@Ts("object") Object array) {
    return internals.nonIndexKeys(array);
  }

  @Export
  static @Nullable String callingExpression() {
    return CallerSource.callingExpression();
  }
}
