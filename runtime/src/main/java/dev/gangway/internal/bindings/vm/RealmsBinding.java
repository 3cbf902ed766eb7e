package dev.gangway.internal.bindings.vm;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.repairs.AtomicsRepairs;
import dev.gangway.internal.engine.scripts.EngineHooks;
import dev.gangway.internal.engine.scripts.Origin;
import dev.gangway.internal.engine.scripts.ScriptRealm;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/** The contexts and scripts of node:vm. */
@Binding("vm")
final class RealmsBinding {
  private static final String SCRIPT = "JavaHandle<'Script'>";
  private static final String ORIGIN =
      "{ filename: string, lineOffset: number, columnOffset: number, importer: number }";

  private final NodeInstance instance;
  private final Js js;

  RealmsBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
    EngineHooks.install(instance);
  }

  @Constant
  ScriptRealm mainRealm() {
    return ScriptRealm.main(js);
  }

  @Export
  ScriptRealm createRealm() {
    ScriptRealm realm = ScriptRealm.create(js);
    AtomicsRepairs.install(instance, realm.global());
    return realm;
  }

  @Export("Record<PropertyKey, unknown>")
  static Object globalOf(ScriptRealm realm) {
    return realm.global();
  }

  @Export
  static void replaceGlobal(ScriptRealm realm, @Ts("object") Object global) {
    realm.replaceGlobal(global);
  }

  @Export(SCRIPT)
  Object compileScript(@Ts(ORIGIN) Object origin, String code) {
    return ScriptRealm.compileScript(js, origin(js, origin), code);
  }

  @Export("(...args: unknown[]) => unknown")
  Object compileFunction(
      ScriptRealm realm, @Ts(ORIGIN) Object origin, String body, String parameters, int scopes) {
    return realm.compileFunction(origin(js, origin), body, parameters, scopes);
  }

  @Export
  Object runScript(ScriptRealm realm, @Ts(SCRIPT) Object script, @Nullable Long timeout) {
    return timeout == null
        ? realm.runScript(script)
        : TimeLimit.run(js, timeout, () -> realm.runScript(script));
  }

  private static Origin origin(Js js, Object origin) {
    return new Origin(
        Values.toJavaString(js.get(origin, "filename")),
        (int) Values.toDouble(js.get(origin, "lineOffset")),
        (int) Values.toDouble(js.get(origin, "columnOffset")),
        (int) Values.toDouble(js.get(origin, "importer")));
  }
}
