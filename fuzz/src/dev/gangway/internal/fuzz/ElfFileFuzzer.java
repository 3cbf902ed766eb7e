package dev.gangway.internal.fuzz;

import dev.gangway.internal.addon.ThisMachine;
import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.inspection.addon.HostSymbols;
import dev.gangway.internal.inspection.addon.LibrarySearch;
import dev.gangway.internal.inspection.addon.Registration;
import dev.gangway.internal.inspection.addon.SharedObject;

/** Any bytes are read or refused: no other exception, no read outside the file, no hang. */
public final class ElfFileFuzzer {
  private ElfFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try (SharedObject file =
        SharedObject.read("input.node", ByteSource.of(bytes), ThisMachine.INSTANCE.target())) {
      LibrarySearch.runPathOf(file);
      file.definedVersions();
      for (SharedObject.Import symbol : file.imports()) {
        file.exports(symbol.name());
        HostSymbols.readable(symbol.name());
      }
      file.exports(Registration.INIT);
      file.constantReturnedBy(Registration.GET_VERSION);
    } catch (AddonException refusal) {
      if (refusal.problem().cause().isBlank() || refusal.problem().remedy().isBlank()) {
        throw new AssertionError("A refusal lacks its cause or remedy", refusal);
      }
    }
  }
}
