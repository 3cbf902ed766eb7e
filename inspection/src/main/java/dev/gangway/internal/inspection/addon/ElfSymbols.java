package dev.gangway.internal.inspection.addon;

import static dev.gangway.internal.inspection.addon.ElfImage.DT_GNU_HASH;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_HASH;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_JMPREL;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_PLTRELSZ;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_RELA;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_RELACOUNT;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_RELASZ;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_SYMTAB;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_VERSYM;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.inspection.addon.SharedObject.Import;
import dev.gangway.internal.inspection.addon.SharedObject.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The dynamic symbols. Exports are found by hash, so their number costs nothing. */
final class ElfSymbols {
  static final int MAX_SCANNED_SYMBOLS = 1 << 20;
  static final int MAX_IMPORTS = 1 << 16;
  static final int MAX_RELOCATIONS = 1 << 22;
  static final int MAX_CHAIN = 4096;

  private static final int SYMBOL_SIZE = 24;
  private static final int RELOCATION_SIZE = 24;
  private static final int LOCAL = 0;
  private static final int WEAK = 2;
  private static final int VERSION_INDEX_MASK = 0x7fff;

  private final BinaryReader file;
  private final ElfImage image;
  private final long symbols;
  private final boolean gnuHash;
  private final long bucketCount;
  private final long buckets;
  private final long chains;

  /** For a GNU table, the first symbol that it covers; for a System V table, how many it covers. */
  private final long symbolBound;

  ElfSymbols(BinaryReader file, ElfImage image) throws AddonException {
    this.file = file;
    this.image = image;
    symbols = image.table(DT_SYMTAB, SYMBOL_SIZE, "symbol table");
    gnuHash = image.has(DT_GNU_HASH);
    long tag = gnuHash ? DT_GNU_HASH : DT_HASH;
    long header = image.table(tag, gnuHash ? 16 : 8, "hash table");
    bucketCount = file.u32(header);
    symbolBound = file.u32(header + 4);
    buckets = gnuHash ? header + 16 + 8 * file.u32(header + 8) : header + 8;
    chains = buckets + 4 * bucketCount;
    image.table(tag, chains - header, "hash table");
  }

  List<Import> imports(Map<Integer, Version> versions) throws AddonException {
    long count = symbolsThatMayBeImports();
    file.requireAtMost(count, MAX_SCANNED_SYMBOLS, "symbols to scan");
    image.table(DT_SYMTAB, count * SYMBOL_SIZE, "symbol table");
    long versionTable =
        image.has(DT_VERSYM) ? image.table(DT_VERSYM, count * 2, "table of symbol versions") : -1;
    List<Import> imports = new ArrayList<>();
    for (long index = 1; index < count; index++) {
      long symbol = file.u64(symbols + index * SYMBOL_SIZE);
      if (isDefined(symbol) || binding(symbol) == LOCAL) {
        continue;
      }
      file.requireAtMost(imports.size() + 1L, MAX_IMPORTS, "imports");
      int version = versionTable < 0 ? 0 : file.u16(versionTable + index * 2) & VERSION_INDEX_MASK;
      imports.add(
          new Import(image.string(name(symbol)), binding(symbol) == WEAK, versions.get(version)));
    }
    return imports;
  }

  /** Returns an export's index, or 0. */
  long find(String symbol) throws AddonException {
    if (bucketCount == 0) {
      return 0;
    }
    byte[] name = symbol.getBytes(UTF_8);
    return gnuHash ? findInGnuTable(name) : findInSystemVTable(name);
  }

  long address(long index) throws AddonException {
    return file.u64(symbols + index * SYMBOL_SIZE + 8);
  }

  /**
   * No field gives the number of symbols. Imports come before those that a GNU table covers, but
   * GNU ld writes a bound of 1 when a library exports nothing, and then only relocations tell.
   */
  private long symbolsThatMayBeImports() throws AddonException {
    if (!gnuHash || symbolBound > 1) {
      return symbolBound;
    }
    return Math.max(
        symbolsInRelocations(DT_JMPREL, image.value(DT_PLTRELSZ), 0),
        symbolsInRelocations(DT_RELA, image.value(DT_RELASZ), image.value(DT_RELACOUNT)));
  }

  private long symbolsInRelocations(long tag, long size, long withoutSymbol) throws AddonException {
    if (size == 0) {
      return 0;
    }
    long table = image.table(tag, size, "relocation table");
    long end = size / RELOCATION_SIZE;
    long first = Math.min(Math.max(withoutSymbol, 0), end);
    file.requireAtMost(end - first, MAX_RELOCATIONS, "relocations to scan");
    long count = 0;
    for (long i = first; i < end; i++) {
      count = Math.max(count, file.u32(table + i * RELOCATION_SIZE + 12) + 1);
    }
    return count;
  }

  private long findInGnuTable(byte[] name) throws AddonException {
    int hash = 5381;
    for (byte b : name) {
      hash = hash * 33 + (b & 0xff);
    }
    long first = bucket(hash);
    if (first == 0 || first < symbolBound) {
      return 0;
    }
    for (long index = first; ; index++) {
      file.requireAtMost(index - first + 1, MAX_CHAIN, "symbols in one hash chain");
      int entry = (int) file.u32(chains + 4 * (index - symbolBound));
      if ((entry | 1) == (hash | 1) && isExport(index, name)) {
        return index;
      }
      if ((entry & 1) != 0) {
        return 0;
      }
    }
  }

  private long findInSystemVTable(byte[] name) throws AddonException {
    int hash = 0;
    for (byte b : name) {
      hash = (hash << 4) + (b & 0xff);
      hash = (hash ^ ((hash >>> 24) & 0xf0)) & 0x0fffffff;
    }
    int steps = 0;
    for (long index = bucket(hash); index != 0; index = file.u32(chains + 4 * index)) {
      file.requireAtMost(++steps, MAX_CHAIN, "symbols in one hash chain");
      if (isExport(index, name)) {
        return index;
      }
    }
    return 0;
  }

  private long bucket(int hash) throws AddonException {
    return file.u32(buckets + 4 * (Integer.toUnsignedLong(hash) % bucketCount));
  }

  private boolean isExport(long index, byte[] name) throws AddonException {
    long symbol = file.u64(symbols + index * SYMBOL_SIZE);
    return isDefined(symbol) && binding(symbol) != LOCAL && image.stringEquals(name(symbol), name);
  }

  // A symbol's first eight bytes hold its name (4), binding and type (1), visibility (1) and
  // section (2).

  private static long name(long symbol) {
    return symbol & 0xffffffffL;
  }

  private static int binding(long symbol) {
    return (int) (symbol >>> 36) & 0xf;
  }

  private static boolean isDefined(long symbol) {
    return symbol >>> 48 != 0;
  }
}
