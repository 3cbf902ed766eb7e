package dev.gangway.internal.platform;

import java.lang.foreign.Linker;

/** Where the generated methods find their functions. Each declaration file names its way. */
final class Symbols {
  private Symbols() {}

  static long inJvmLookup(String name) {
    return Linker.nativeLinker().defaultLookup().findOrThrow(name).address();
  }

  /** Finds what addons would get, such as the allocator that {@code LD_PRELOAD} names. */
  static long inProcess(String name) {
    long address = DynamicLinker.find(DynamicLinker.PROCESS, name);
    if (address == 0) {
      throw new UnsatisfiedLinkError("No library in this process defines " + name);
    }
    return address;
  }

  static long inGangway(String name) {
    NativeLibraries.load();
    return inProcess(name);
  }
}
