package dev.gangway.internal.addon;

import java.util.Arrays;
import java.util.Objects;

/** Any bytes are read or refused: no other exception, no read outside the file, no hang. */
public final class ElfFileFuzzer {
  private ElfFileFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try (ElfFile file = new ElfFile("input.node", sourceOf(bytes))) {
      LibrarySearch.runPathOf(file);
      file.definedVersions();
      for (SharedObject.Import symbol : file.imports()) {
        file.exports(symbol.name());
        HostSymbols.readable(symbol.name());
      }
      file.exports(AddonLibrary.INIT);
      file.constantReturnedBy(AddonLibrary.GET_VERSION);
    } catch (AddonException refusal) {
      if (refusal.problem().cause().isBlank() || refusal.problem().remedy().isBlank()) {
        throw new AssertionError("A refusal lacks its cause or remedy", refusal);
      }
    }
  }

  private static ByteSource sourceOf(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public byte[] read(long offset, int length) {
        int start = (int) Objects.checkFromIndexSize(offset, length, bytes.length);
        return Arrays.copyOfRange(bytes, start, start + length);
      }
    };
  }
}
