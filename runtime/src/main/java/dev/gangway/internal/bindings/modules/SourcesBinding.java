package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.bindings.Binding;

/** What the loaders need of the file system, so that they start without fs and Buffer. */
final class SourcesBinding {
  private SourcesBinding() {}

  static void fill(Binding binding) {
    var linkedNames = binding.instance().options().linkedModules.keySet();
    binding.value("linkedNames", binding.js().newArray(linkedNames));
    binding.function("hasBuiltin", args -> BuiltinModules.isImplemented(args.string(0)));
    binding.function("kindOf", args -> SourceFiles.kindOf(args.string(0)));
    binding.function("realPath", args -> SourceFiles.realPath(args.string(0)));
    binding.function("readText", args -> SourceFiles.readText(args.string(0)));
    binding.value("builtinNames", BuiltinModules.SPACED_NAMES);
  }
}
