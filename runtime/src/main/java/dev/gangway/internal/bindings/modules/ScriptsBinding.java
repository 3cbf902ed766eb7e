package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.scripts.EngineHooks;
import dev.gangway.internal.engine.scripts.ErrorLocation;
import dev.gangway.internal.engine.scripts.ScriptCompiler;
import org.jspecify.annotations.Nullable;

/** Compiles CommonJS modules, and finds where errors come from. */
public final class ScriptsBinding {
  private ScriptsBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    EngineHooks.install(binding.instance());
    binding.function(
        "compileFunction",
        args -> ScriptCompiler.moduleFunction(js, args.string(0), args.string(1), args.string(2)));
    binding.function("locate", args -> describe(js, ErrorLocation.of(args.get(0))));
  }

  private static @Nullable Object describe(Js js, @Nullable ErrorLocation location) {
    if (location == null) {
      return null;
    }
    Object described = js.newObject();
    js.set(described, "file", location.file());
    js.set(described, "line", location.line());
    js.set(described, "column", location.column());
    js.set(described, "length", location.length());
    js.set(described, "text", location.text());
    return described;
  }
}
