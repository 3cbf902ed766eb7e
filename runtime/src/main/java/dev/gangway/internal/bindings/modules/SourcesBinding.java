package dev.gangway.internal.bindings.modules;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Values;

/** What the loaders need of the file system, so that they start without fs and Buffer. */
public final class SourcesBinding {
  private SourcesBinding() {}

  public static void fill(Binding binding) {
    var linkedNames = binding.instance().options().linkedModules.keySet();
    binding.value("linkedNames", binding.js().newArray(linkedNames));
    binding.function("hasBuiltin", args -> BuiltinModules.isImplemented(args.string(0)));
    binding.function("kindOf", args -> SourceFiles.kindOf(args.string(0)));
    binding.function("realPath", args -> SourceFiles.realPath(args.string(0)));
    binding.function(
        "readText",
        args -> {
          Object read = SourceFiles.read(args.string(0));
          return read instanceof byte[] bytes
              ? decode(binding, bytes, args.get(0), args.get(1))
              : read;
        });
    binding.function(
        "decodeText",
        args -> decode(binding, args.bytes(1).toArray(JAVA_BYTE), args.get(0), args.get(2)));
    binding.value("builtinNames", BuiltinModules.SPACED_NAMES);
  }

  /** A flaw goes to {@code onFlaw} if that is a function, and otherwise becomes a warning. */
  private static String decode(Binding binding, byte[] bytes, Object file, Object onFlaw) {
    SourceText decoded = SourceText.decode(bytes);
    if (decoded.flaw() != null && Values.isFunction(onFlaw)) {
      binding.js().call(onFlaw, null, decoded.flaw());
    } else if (decoded.flaw() != null) {
      Object warnings = binding.instance().requireBuiltin("internal/modules/flawed-files.js");
      binding.js().invoke(warnings, "warnOfFlaw", file, decoded.flaw());
    }
    return decoded.text();
  }
}
