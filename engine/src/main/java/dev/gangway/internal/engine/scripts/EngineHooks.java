package dev.gangway.internal.engine.scripts;

import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.js.runtime.ImportMetaInitializer;
import com.oracle.truffle.js.runtime.ImportModuleDynamicallyCallback;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.PrepareStackTraceCallback;
import com.oracle.truffle.js.runtime.builtins.JSError;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.ScriptOrModule;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.ScriptHost;
import org.jspecify.annotations.Nullable;

/**
 * Answers the engine's calls for {@code import()}, {@code import.meta} and stack traces. Instances
 * may share an engine, and so these hooks; each is found by its thread.
 */
public final class EngineHooks
    implements ImportModuleDynamicallyCallback, ImportMetaInitializer, PrepareStackTraceCallback {
  private static final ThreadLocal<ScriptHost> CURRENT = new ThreadLocal<>();

  private EngineHooks() {}

  public static void install(ScriptHost host) {
    CURRENT.set(host);
    JSContext engine = host.js().context();
    EngineHooks hooks = new EngineHooks();
    engine.setImportModuleDynamicallyCallback(hooks);
    engine.setImportMetaInitializer(hooks);
    engine.setPrepareStackTraceCallback(hooks);
  }

  @Override
  public @Nullable JSDynamicObject importModuleDynamically(
      JSRealm realm, @Nullable ScriptOrModule referrer, ModuleRequest request) {
    ScriptHost host = CURRENT.get();
    if (host == null) {
      return null;
    }
    Js js = host.js();
    Origin origin =
        referrer == null
            ? new Origin("", 0, 0, Origin.MODULE_LOADER)
            : Origin.of(referrer.getSource());
    String handler = origin.importer() == Origin.MODULE_LOADER ? "modules/esm.js" : "vm/imports.js";
    return (JSDynamicObject)
        js.invoke(
            host.requireBuiltin("internal/" + handler),
            "importDynamically",
            ModuleRecords.describe(js, request),
            origin.file(),
            origin.importer());
  }

  @Override
  public void initializeImportMeta(JSDynamicObject meta, JSModuleRecord module) {
    ScriptHost host = CURRENT.get();
    if (host != null) {
      host.js().call(module.getHostDefined(), null, meta);
    }
  }

  @Override
  public Object prepareStackTrace(JSRealm realm, JSDynamicObject error, JSDynamicObject callSites) {
    ScriptHost host = CURRENT.get();
    if (host == null) {
      var frames = JSError.getException((JSObject) error).getJSStackTrace();
      return JSError.prepareStackNoCallback(realm, error, frames);
    }
    return StackTraces.prepare(host.js(), realm, error, callSites);
  }
}
