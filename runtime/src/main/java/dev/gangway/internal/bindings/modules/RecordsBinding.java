package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.scripts.ModuleRecords;

/** Parses, links and evaluates ES modules. */
public final class RecordsBinding {
  private RecordsBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    ModuleRecords records = new ModuleRecords(js);
    binding.function("parse", args -> records.parse(args.string(0), args.string(1), args.get(2)));
    binding.function(
        "synthesize",
        args -> records.synthesize(args.string(0), js.elements(args.get(1)), args.get(2)));
    binding.procedure(
        "setExport", args -> records.setExport(args.get(0), args.string(1), args.get(2)));
    binding.function("requests", args -> records.requests(args.get(0)));
    binding.procedure("bind", args -> records.bind(args.get(0), js.elements(args.get(1))));
    binding.procedure("link", args -> records.link(args.get(0)));
    binding.function("lookUpExport", args -> records.lookUpExport(args.get(0), args.string(1)));
    binding.function(
        "importError",
        args -> records.importError(args.get(0), args.string(1), args.string(2), args.string(3)));
    binding.function("evaluate", args -> records.evaluate(args.get(0)));
    binding.procedure("rethrow", args -> records.rethrow(args.get(0)));
    binding.function("status", args -> records.status(args.get(0)));
    binding.function("hasTopLevelAwait", args -> records.hasTopLevelAwait(args.get(0)));
    binding.function("namespace", args -> records.namespace(args.get(0)));
  }
}
