package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.scripts.EngineHooks;
import dev.gangway.internal.engine.scripts.ErrorLocation;
import dev.gangway.internal.engine.scripts.ScriptCompiler;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** Compiles CommonJS modules, and finds where errors come from. */
@Binding("modules/scripts")
final class ScriptsBinding {

  private final Js js;

  ScriptsBinding(NodeInstance instance) {
    js = instance.js();
    EngineHooks.install(instance);
  }

  @Export("(...args: unknown[]) => unknown")
  Object compileFunction(String code, String file, String parameters) {
    return ScriptCompiler.moduleFunction(js, code, file, parameters);
  }

  @Export(
      "{ file: string, line: number, column: number, length: number, text: string } | undefined")
  @Nullable Object locate(Object error) {
    ErrorLocation location = ErrorLocation.of(error);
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
