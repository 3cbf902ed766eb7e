package dev.gangway.internal.addon;

import dev.gangway.internal.platform.DynamicLinker;
import dev.gangway.internal.platform.Guest;
import java.util.List;

/** The libraries that the {@code node} executable needs, which addons use without naming them. */
final class NodeLibraries {
  private static final List<String> NAMES =
      List.of("libdl.so.2", "libstdc++.so.6", "libm.so.6", "libgcc_s.so.1", "libpthread.so.0");

  private static volatile boolean loaded;

  private NodeLibraries() {}

  /** Puts those that the system has in the global scope. Safe on any thread. */
  static void load() {
    if (!loaded) {
      for (String name : NAMES) {
        Guest.openLibrary(name, DynamicLinker.LAZY | DynamicLinker.GLOBAL);
      }
      loaded = true;
    }
  }
}
