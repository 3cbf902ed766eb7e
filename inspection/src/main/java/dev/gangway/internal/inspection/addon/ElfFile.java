package dev.gangway.internal.inspection.addon;

import static dev.gangway.internal.inspection.addon.ElfImage.DT_FLAGS_1;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_RPATH;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_RUNPATH;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_VERDEF;
import static dev.gangway.internal.inspection.addon.ElfImage.DT_VERNEED;

import dev.gangway.internal.inspection.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A shared library in the ELF format. */
final class ElfFile implements SharedObject {
  static final int MAX_VERSIONS = 4096;

  private static final long DF_1_PIE = 0x08000000;
  private static final int VER_FLG_BASE = 1;
  private static final int VER_FLG_WEAK = 2;

  private final String path;
  private final ByteSource source;
  private final Target target;
  private final BinaryReader file;
  private final ElfImage image;
  private final ElfSymbols symbols;
  private final List<String> needed;
  private final List<String> runPath;
  private final Map<Integer, Version> versions = new LinkedHashMap<>();
  private @Nullable List<Import> imports;
  private @Nullable Set<String> definedVersions;

  ElfFile(String path, ByteSource source, Target target) throws AddonException {
    this.path = path;
    this.source = source;
    this.target = target;
    file = new BinaryReader(path, source);
    ElfIdentity.requireNativeHeader(file, target);
    image = new ElfImage(file);
    if ((image.value(DT_FLAGS_1) & DF_1_PIE) != 0) {
      throw file.refusal(ElfIdentity.notShared());
    }
    needed = image.neededLibraries();
    readNeededVersions();
    String platform = ElfIdentity.otherCLibrary(needed, neededVersions());
    if (platform != null) {
      throw file.refusal(Problem.otherPlatform(platform, target));
    }
    long tag = image.has(DT_RUNPATH) ? DT_RUNPATH : DT_RPATH;
    runPath = image.has(tag) ? List.of(image.string(image.value(tag)).split(":", -1)) : List.of();
    symbols = new ElfSymbols(file, image);
  }

  @Override
  public String path() {
    return path;
  }

  @Override
  public List<String> neededLibraries() {
    return needed;
  }

  @Override
  public List<String> runPath() {
    return runPath;
  }

  @Override
  public boolean runPathIsInherited() {
    return !image.has(DT_RUNPATH);
  }

  @Override
  public List<Version> neededVersions() {
    return new ArrayList<>(versions.values());
  }

  @Override
  public Set<String> definedVersions() throws AddonException {
    if (definedVersions == null) {
      definedVersions = image.has(DT_VERDEF) ? readDefinedVersions() : Set.of();
    }
    return definedVersions;
  }

  @Override
  public List<Import> imports() throws AddonException {
    if (imports == null) {
      imports = symbols.imports(versions);
    }
    return imports;
  }

  @Override
  public boolean exports(String symbol) throws AddonException {
    return symbols.find(symbol) != 0;
  }

  @Override
  public OptionalInt constantReturnedBy(String function) throws AddonException {
    long index = symbols.find(function);
    if (index == 0) {
      return OptionalInt.empty();
    }
    long code = image.offsetOf(symbols.address(index), 1, "code");
    return ConstantFunctions.valueAt(file, code, target);
  }

  @Override
  public void close() {
    source.close();
  }

  /** Walks a linked list of libraries, each with a linked list of versions. */
  private void readNeededVersions() throws AddonException {
    if (!image.has(DT_VERNEED)) {
      return;
    }
    int count = 0;
    long library = image.table(DT_VERNEED, 16, "table of needed versions");
    while (library >= 0) {
      String name = image.string(file.u32(library + 4));
      for (long entry = library + file.u32(library + 8); entry >= 0; entry = next(entry, 12)) {
        file.requireAtMost(++count, MAX_VERSIONS, "symbol versions");
        boolean weak = (file.u16(entry + 4) & VER_FLG_WEAK) != 0;
        versions.put(
            file.u16(entry + 6) & 0x7fff,
            new Version(name, image.string(file.u32(entry + 8)), weak));
      }
      library = next(library, 12);
    }
  }

  private Set<String> readDefinedVersions() throws AddonException {
    Set<String> names = new LinkedHashSet<>();
    int count = 0;
    long first = image.table(DT_VERDEF, 20, "table of defined versions");
    for (long entry = first; entry >= 0; entry = next(entry, 16)) {
      file.requireAtMost(++count, MAX_VERSIONS, "symbol versions");
      if ((file.u16(entry + 2) & VER_FLG_BASE) == 0) {
        names.add(image.string(file.u32(entry + file.u32(entry + 12))));
      }
    }
    return names;
  }

  /** Follows a list's link, which is a distance. Returns -1 after the last entry. */
  private long next(long entry, int linkField) throws AddonException {
    long distance = file.u32(entry + linkField);
    return distance == 0 ? -1 : entry + distance;
  }
}
