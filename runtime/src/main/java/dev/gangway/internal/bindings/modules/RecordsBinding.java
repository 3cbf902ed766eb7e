package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.scripts.ModuleRecords;
import dev.gangway.internal.instance.NodeInstance;

/** Parses, links and evaluates ES modules. */
@Binding("modules/records")
final class RecordsBinding {

  private static final String RECORD = "JavaHandle<'ModuleRecord'>";

  private final ModuleRecords records;

  RecordsBinding(NodeInstance instance) {
    records = new ModuleRecords(instance.js());
  }

  @Export(RECORD)
  Object parse(
      String code,
      String url,
      @Ts("((meta: Record<string, unknown>) => void) | undefined") Object fillMeta) {
    return records.parse(code, url, fillMeta);
  }

  @Export(RECORD)
  Object synthesize(String url, @Ts("string[]") Object[] names, @Ts("() => void") Object evaluate) {
    return records.synthesize(url, names, evaluate);
  }

  @Export
  void setExport(@Ts(RECORD) Object module, String name, Object value) {
    records.setExport(module, name, value);
  }

  @Export("{ specifier: string, attributes: Record<string, string>, names?: string[] }[]")
  Object requests(@Ts(RECORD) Object module) {
    return records.requests(module);
  }

  @Export
  void bind(@Ts(RECORD) Object module, @Ts(RECORD + "[]") Object[] dependencies) {
    records.bind(module, dependencies);
  }

  @Export
  void link(@Ts(RECORD) Object module) {
    records.link(module);
  }

  @Export("'found' | 'missing' | 'ambiguous'")
  String lookUpExport(@Ts(RECORD) Object module, String name) {
    return records.lookUpExport(module, name);
  }

  @Export("SyntaxError")
  Object importError(@Ts(RECORD) Object module, String specifier, String name, String message) {
    return records.importError(module, specifier, name, message);
  }

  @Export("Promise<void>")
  Object evaluate(@Ts(RECORD) Object module) {
    return records.evaluate(module);
  }

  @Export
  void rethrow(@Ts(RECORD) Object module) {
    records.rethrow(module);
  }

  @Export
  String status(@Ts(RECORD) Object module) {
    return records.status(module);
  }

  @Export
  boolean hasTopLevelAwait(@Ts(RECORD) Object module) {
    return records.hasTopLevelAwait(module);
  }

  @Export("Record<string, unknown>")
  Object namespace(@Ts(RECORD) Object module) {
    return records.namespace(module);
  }
}
