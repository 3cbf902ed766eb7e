package dev.gangway.internal.instance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.repairs.AtomicsRepairs;
import dev.gangway.internal.engine.repairs.RepairingNodeFactory;
import dev.gangway.internal.engine.scripts.ScriptCompiler;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Loads the runtime's own JavaScript from the jar, each file on first use.
 *
 * <p>A file is strict CommonJS that also sees {@code internalBinding}. It requires others by
 * relative path; a bare name such as {@code events} means the public built-in module.
 */
final class BuiltinLoader {
  private static final String ROOT = "/dev/gangway/internal/js/";

  private final Js js;
  private final Object internalBinding;
  private final Map<String, Object> modules = new HashMap<>();
  private final Map<String, Object> bindings = new HashMap<>();

  BuiltinLoader(NodeInstance instance) {
    js = instance.js();
    // No script is parsed or run before this loader's.
    RepairingNodeFactory.install(js);
    AtomicsRepairs.install(instance, js.global());
    internalBinding = js.newFunction("internalBinding", args -> binding(instance, args.string(0)));
  }

  private Object binding(NodeInstance instance, String name) {
    Object exports = bindings.get(name);
    if (exports == null) {
      exports = instance.options().bindings.create(instance, name);
      bindings.put(name, exports);
    }
    return exports;
  }

  Object require(String file) {
    Object module = modules.get(file);
    return js.get(module != null ? module : load(file), "exports");
  }

  private Object load(String file) {
    Object body =
        ScriptCompiler.moduleFunction(
            js,
            "'use strict';" + read(file),
            "node:" + file.substring(0, file.length() - ".js".length()),
            "exports,require,module,internalBinding");
    Object module = js.newObject();
    Object exports = js.newObject();
    js.set(module, "exports", exports);
    Object require = js.newFunction("require", args -> require(resolve(file, args.string(0))));
    modules.put(file, module);
    boolean loaded = false;
    try {
      js.call(body, exports, exports, require, module, internalBinding);
      loaded = true;
    } finally {
      if (!loaded) {
        modules.remove(file);
      }
    }
    return module;
  }

  private static String resolve(String parent, String request) {
    if (!request.startsWith(".")) {
      String name = request.startsWith("node:") ? request.substring("node:".length()) : request;
      return name + ".js";
    }
    int folderEnd = parent.lastIndexOf('/');
    String rest = request.startsWith("./") ? request.substring(2) : request;
    for (; rest.startsWith("../"); rest = rest.substring(3)) {
      folderEnd = parent.lastIndexOf('/', folderEnd - 1);
    }
    return parent.substring(0, folderEnd + 1) + rest;
  }

  private static String read(String file) {
    try (InputStream in = BuiltinLoader.class.getResourceAsStream(ROOT + file)) {
      if (in == null) {
        throw Thrown.error("ERR_UNKNOWN_BUILTIN_MODULE", "Gangway has no built-in file " + file);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
