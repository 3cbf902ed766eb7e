package dev.gangway.internal.bindings.vm;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.repairs.AtomicsRepairs;
import dev.gangway.internal.engine.scripts.EngineHooks;
import dev.gangway.internal.engine.scripts.Origin;
import dev.gangway.internal.engine.scripts.ScriptRealm;
import dev.gangway.internal.instance.NodeInstance;
import java.util.function.Supplier;

/** The contexts and scripts of node:vm. */
public final class RealmsBinding {
  private RealmsBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    EngineHooks.install(binding.instance());
    binding.value("mainRealm", Values.opaque(ScriptRealm.main(js)));
    binding.function("createRealm", _ -> Values.opaque(newRealm(binding.instance())));
    binding.function("globalOf", args -> realm(args).global());
    binding.procedure("replaceGlobal", args -> realm(args).replaceGlobal(args.get(1)));
    binding.function(
        "compileScript",
        args -> ScriptRealm.compileScript(js, origin(js, args.get(0)), args.string(1)));
    binding.function(
        "compileFunction",
        args ->
            realm(args)
                .compileFunction(
                    origin(js, args.get(1)), args.string(2), args.string(3), args.int32(4)));
    binding.function(
        "runScript",
        args -> {
          Supplier<Object> script = () -> realm(args).runScript(args.get(1));
          return args.has(2) ? TimeLimit.run(js, args.int64(2), script) : script.get();
        });
  }

  private static ScriptRealm newRealm(NodeInstance instance) {
    ScriptRealm realm = ScriptRealm.create(instance.js());
    AtomicsRepairs.install(instance, realm.global());
    return realm;
  }

  private static ScriptRealm realm(Arguments args) {
    return args.opaque(0, ScriptRealm.class);
  }

  private static Origin origin(Js js, Object origin) {
    return new Origin(
        Values.toJavaString(js.get(origin, "filename")),
        (int) Values.toDouble(js.get(origin, "lineOffset")),
        (int) Values.toDouble(js.get(origin, "columnOffset")),
        (int) Values.toDouble(js.get(origin, "importer")));
  }
}
