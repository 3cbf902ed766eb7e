package dev.gangway.internal.bindings.addons;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.napi.Bridge;

/** The bindings of this package, by name. */
public final class AddonBindings {
  private AddonBindings() {}

  public static void fill(Binding binding) {
    Addons addons = Addons.of(binding.instance());
    binding.procedure("dlopen", addons::dlopen);
    binding.procedure("collectGarbage", _ -> addons.collectGarbage());
    binding.function("isExternal", args -> Bridge.isExternal(args.get(0)));
    binding.function("hasExternalMemory", args -> Bridge.hasExternalMemory(args.get(0)));
  }
}
