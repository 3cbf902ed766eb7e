package dev.gangway.internal.engine.scripts;

import com.oracle.js.parser.ir.Module;
import com.oracle.js.parser.ir.Module.ExportEntry;
import com.oracle.js.parser.ir.Module.ImportEntry;
import com.oracle.js.parser.ir.Module.ModuleRequest;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.objects.AbstractModuleRecord;
import com.oracle.truffle.js.runtime.objects.CyclicModuleRecord.LoadedModuleRequest;
import com.oracle.truffle.js.runtime.objects.JSModuleData;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import com.oracle.truffle.js.runtime.objects.SyntheticModuleRecord;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The engine's module records. JavaScript holds each as an opaque value and builds the graph. */
public final class ModuleRecords {
  private final Js js;

  public ModuleRecords(Js js) {
    this.js = js;
  }

  /** Parses a module, once for all instances on the engine. {@code fillMeta} is a function. */
  public Object parse(String code, String url, Object fillMeta) {
    Source source = SharedSources.of(js.context(), code, url, JavaScriptLanguage.MODULE_MIME_TYPE);
    try {
      JSModuleData parsed = js.context().getEvaluator().envParseModule(js.realm(), source);
      return Values.opaque(new JSModuleRecord(parsed, js.realm().getModuleLoader(), fillMeta));
    } catch (JSException thrown) {
      throw SyntaxErrors.from(thrown, source);
    }
  }

  /** Returns a linked module with no text. The function {@code evaluate} sets its exports. */
  public Object synthesize(String url, Object[] names, Object evaluate) {
    List<TruffleString> exported = new ArrayList<>();
    for (Object name : names) {
      exported.add((TruffleString) name);
    }
    Source source = Source.newBuilder(JavaScriptLanguage.ID, "", url).cached(false).build();
    var record =
        new SyntheticModuleRecord(
            js.context(), source, null, exported, _ -> js.call(evaluate, null));
    record.link(js.realm());
    return Values.opaque(record);
  }

  public void setExport(Object module, String name, Object value) {
    Values.unwrapOpaque(module, SyntheticModuleRecord.class)
        .setSyntheticModuleExport(Values.string(name), value);
  }

  static Object describe(Js js, ModuleRequest request) {
    Object attributes = js.newObject();
    request.attributes().forEach((key, value) -> js.set(attributes, key, value));
    Object described = js.newObject();
    js.set(described, "specifier", request.specifier());
    js.set(described, "attributes", attributes);
    return described;
  }

  /** Describes each import, with the names it takes unless it takes the whole namespace. */
  public Object requests(Object module) {
    Module syntax = textual(module).getModule();
    Map<LoadedModuleRequest, List<TruffleString>> names = new HashMap<>();
    for (Use use : uses(syntax)) {
      names
          .computeIfAbsent(LoadedModuleRequest.of(use.request), _ -> new ArrayList<>())
          .add(use.name);
    }
    List<Object> requests = new ArrayList<>();
    for (ModuleRequest request : syntax.getRequestedModules()) {
      Object described = describe(js, request);
      List<TruffleString> taken = names.getOrDefault(LoadedModuleRequest.of(request), List.of());
      if (!taken.contains(Module.STAR_NAME)) {
        js.set(described, "names", js.newArray(taken));
      }
      requests.add(described);
    }
    return js.newArray(requests);
  }

  private record Use(ModuleRequest request, TruffleString name) {}

  private static List<Use> uses(Module syntax) {
    List<Use> uses = new ArrayList<>();
    for (ImportEntry entry : syntax.getImportEntries()) {
      uses.add(new Use(entry.getModuleRequest(), entry.getImportName()));
    }
    for (ExportEntry entry : syntax.getIndirectExportEntries()) {
      uses.add(new Use(entry.getModuleRequest(), entry.getImportName()));
    }
    for (ExportEntry entry : syntax.getStarExportEntries()) {
      uses.add(new Use(entry.getModuleRequest(), Module.STAR_NAME));
    }
    return uses;
  }

  /** Says which module answers each of {@link #requests}, in their order. */
  public void bind(Object module, Object[] dependencies) {
    JSModuleRecord record = textual(module);
    List<ModuleRequest> requests = record.getRequestedModules();
    for (int i = 0; i < dependencies.length; i++) {
      record.addLoadedModule(js.realm(), requests.get(i), any(dependencies[i]));
    }
  }

  /** Links a graph whose modules are all bound. */
  public void link(Object module) {
    AbstractModuleRecord record = any(module);
    record.loadRequestedModulesSync(js.realm(), Values.UNDEFINED);
    record.link(js.realm());
  }

  /** Returns "found", "missing" or "ambiguous". */
  public String lookUpExport(Object module, String name) {
    var resolution = any(module).resolveExport(Values.string(name));
    if (resolution.isAmbiguous()) {
      return "ambiguous";
    }
    return resolution.isNull() ? "missing" : "found";
  }

  /** Returns a SyntaxError that points at a name in the module's import of a specifier. */
  public Object importError(Object module, String specifier, String name, String message) {
    Source source = textual(module).getSource();
    String code = source.getCharacters().toString();
    int end = Math.max(code.indexOf("'" + specifier + "'"), code.indexOf('"' + specifier + '"'));
    int statement = Math.max(code.lastIndexOf("import", end), code.lastIndexOf("export", end));
    int start = code.indexOf(name, statement + "import".length());
    JSException error = Errors.createSyntaxError(message);
    if (statement >= 0) {
      boolean isSpelled = start >= 0 && start < end;
      ErrorLocation.at(source, isSpelled ? start : statement, isSpelled ? name.length() : 1)
          .attachTo(error);
    }
    return error.getErrorObject();
  }

  /** Starts a linked module and returns the promise of its end. */
  public Object evaluate(Object module) {
    return any(module).evaluate(js.realm());
  }

  /** Throws what the module's evaluation threw, if anything. */
  public void rethrow(Object module) {
    JSModuleRecord record = textual(module);
    Throwable failure = record.hasBeenEvaluated() ? record.getEvaluationError() : null;
    Object error = failure == null ? null : Thrown.valueOf(failure);
    if (error != null) {
      throw Thrown.exception(error);
    }
  }

  /** Returns the specification's name for the module's status, such as "Evaluating". */
  public String status(Object module) {
    return any(module).getStatus().name();
  }

  public boolean hasTopLevelAwait(Object module) {
    return any(module) instanceof JSModuleRecord record && record.hasTLA();
  }

  public Object namespace(Object module) {
    return any(module).getModuleNamespace(false);
  }

  private static AbstractModuleRecord any(Object module) {
    return Values.unwrapOpaque(module, AbstractModuleRecord.class);
  }

  private static JSModuleRecord textual(Object module) {
    return Values.unwrapOpaque(module, JSModuleRecord.class);
  }
}
