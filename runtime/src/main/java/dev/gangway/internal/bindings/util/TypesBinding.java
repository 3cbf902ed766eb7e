package dev.gangway.internal.bindings.util;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.scripts.CallerSource;
import dev.gangway.internal.engine.values.ValueInternals;

/** What only the engine knows about a value, for util.types, util.inspect and deep equality. */
public final class TypesBinding {
  private TypesBinding() {}

  public static void fill(Binding binding) {
    ValueInternals internals = new ValueInternals(binding.js());
    binding.function("kindOf", args -> ValueInternals.kindOf(args.get(0)));
    binding.function("isAsyncFunction", args -> ValueInternals.isAsyncFunction(args.get(0)));
    binding.function(
        "isGeneratorFunction", args -> ValueInternals.isGeneratorFunction(args.get(0)));
    binding.function("promiseDetails", args -> internals.promiseDetails(args.get(0)));
    binding.function("proxyDetails", args -> internals.proxyDetails(args.get(0)));
    binding.function("remainingEntries", args -> internals.remainingEntries(args.get(0)));
    binding.function("nonIndexKeys", args -> internals.nonIndexKeys(args.get(0)));
    binding.function("callingExpression", args -> CallerSource.callingExpression());
  }
}
