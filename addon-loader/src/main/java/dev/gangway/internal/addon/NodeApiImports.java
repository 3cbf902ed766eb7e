package dev.gangway.internal.addon;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.HostSymbols;
import dev.gangway.internal.inspection.addon.SharedObject;
import java.util.SortedSet;
import java.util.TreeSet;

/** The Node-API functions that an addon links against. */
public final class NodeApiImports {
  private NodeApiImports() {}

  /** Reads them from the file. Functions that the addon finds with dlsym are not among them. */
  public static SortedSet<String> of(String path) throws AddonException {
    SortedSet<String> names = new TreeSet<>();
    try (SharedObject addon = SharedObject.open(path, ThisMachine.INSTANCE)) {
      for (SharedObject.Import symbol : addon.imports()) {
        if (HostSymbols.isNodeApi(symbol.name())) {
          names.add(symbol.name());
        }
      }
    }
    return names;
  }
}
