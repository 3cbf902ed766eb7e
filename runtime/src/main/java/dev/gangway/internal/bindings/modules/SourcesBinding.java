package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the loaders need of the file system, so that they start without fs and Buffer. */
@Binding("modules/sources")
final class SourcesBinding {
  private static final String ON_FLAW = "((flaw: string) => void) | undefined";

  private final NodeInstance instance;

  SourcesBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Constant
  Set<String> linkedNames() {
    return instance.options().linkedModules.keySet();
  }

  @Constant
  static String builtinNames() {
    return BuiltinModules.SPACED_NAMES;
  }

  @Export
  static boolean hasBuiltin(String name) {
    return BuiltinModules.isImplemented(name);
  }

  @Export
  static int kindOf(String path) {
    return SourceFiles.kindOf(path);
  }

  @Export
  static @Nullable String realPath(String path) {
    return SourceFiles.realPath(path);
  }

  /** Returns the text, or a libuv error number. */
  @Export("string | number")
  Object readText(String file, @Ts(ON_FLAW) Object onFlaw) {
    Object read = SourceFiles.read(file);
    return read instanceof byte[] bytes ? decodeText(file, bytes, onFlaw) : read;
  }

  /** A flaw goes to {@code onFlaw} if that is a function, and otherwise becomes a warning. */
  @Export
  String decodeText(String file, byte[] bytes, @Ts(ON_FLAW) Object onFlaw) {
    SourceText decoded = SourceText.decode(bytes);
    if (decoded.flaw() != null && Values.isFunction(onFlaw)) {
      instance.js().call(onFlaw, null, decoded.flaw());
    } else if (decoded.flaw() != null) {
      Object warnings = instance.requireBuiltin("internal/modules/flawed-files.js");
      instance.js().invoke(warnings, "warnOfFlaw", file, decoded.flaw());
    }
    return decoded.text();
  }
}
