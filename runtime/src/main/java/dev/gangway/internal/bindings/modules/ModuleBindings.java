package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.bindings.Binding;

/** The bindings of this package, by name. */
public final class ModuleBindings {
  private ModuleBindings() {}

  /** Returns false if the name is not one of these. */
  public static boolean fill(String name, Binding binding) {
    switch (name) {
      case "sources" -> SourcesBinding.fill(binding);
      case "scripts" -> ScriptsBinding.fill(binding);
      case "records" -> RecordsBinding.fill(binding);
      case "realms" -> RealmsBinding.fill(binding);
      default -> {
        return false;
      }
    }
    return true;
  }
}
