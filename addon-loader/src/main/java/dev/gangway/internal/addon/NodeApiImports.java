package dev.gangway.internal.addon;

import java.util.SortedSet;
import java.util.TreeSet;

/** The Node-API functions that an addon links against. */
public final class NodeApiImports {
  private NodeApiImports() {}

  /** Reads them from the file. Functions that the addon finds with dlsym are not among them. */
  public static SortedSet<String> of(String path) throws AddonException {
    SortedSet<String> names = new TreeSet<>();
    try (SharedObject addon = SharedObject.open(path)) {
      for (SharedObject.Import symbol : addon.imports()) {
        if (symbol.name().startsWith("napi_") || symbol.name().startsWith("node_api_")) {
          names.add(symbol.name());
        }
      }
    }
    return names;
  }
}
