package dev.gangway.internal.addon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.BinaryReader;
import dev.gangway.internal.inspection.addon.LibrarySearch;
import dev.gangway.internal.inspection.addon.SystemLibraries;
import dev.gangway.internal.platform.DynamicLinker;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Processor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The libraries that this process's linker knows of (see ld.so(8)). */
final class LinkerLibraries implements SystemLibraries {
  private static final String CACHE = "/etc/ld.so.cache";
  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/lib/" + Processor.current().machine() + "-linux-gnu",
          "/usr/lib/" + Processor.current().machine() + "-linux-gnu",
          "/lib64",
          "/usr/lib64",
          "/lib",
          "/usr/lib");
  private static final int MAX_CACHE_ENTRIES = 1 << 20;

  /** Asks libc, because {@link System#getenv} loses non-ASCII letters under {@code LANG=C}. */
  @Override
  public List<String> environmentFolders() {
    long value = Libc.getenv("LD_LIBRARY_PATH");
    List<String> folders = new ArrayList<>();
    if (value != 0 && Memory.getByte(value) != 0) {
      for (String folder : Memory.getString(value).replace(';', ':').split(":", -1)) {
        folders.add(folder.isEmpty() ? "." : folder);
      }
    }
    return folders;
  }

  @Override
  public List<String> candidates(String name) {
    if (name.indexOf('/') >= 0) {
      return List.of();
    }
    List<String> paths = new ArrayList<>();
    try (FileSource cache = FileSource.open(CACHE)) {
      paths.addAll(lookUp(new BinaryReader(CACHE, cache), name));
    } catch (AddonException unusable) {
      // The linker, too, goes on without a cache that it cannot read.
    }
    paths.addAll(LibrarySearch.inEach(SYSTEM_FOLDERS, name));
    return paths;
  }

  @Override
  public @Nullable String loadedPath(String name) {
    // The linker would open a path in order to compare it, and opening a pipe blocks.
    if (name.isEmpty() || name.indexOf('/') >= 0) {
      return null;
    }
    return DynamicLinker.loadedFile(name);
  }

  /** Reads the cache that ldconfig writes. Before glibc 2.32, an older table comes first. */
  static List<String> lookUp(BinaryReader cache, String name) throws AddonException {
    long start = 0;
    if (cache.nameEquals(0, "ld.so-1.7.0".getBytes(UTF_8))) {
      start = (16 + 12 * cache.u32(12) + 7) & ~7L;
    }
    long count = cache.u32(start + 20);
    cache.requireAtMost(count, MAX_CACHE_ENTRIES, "libraries");
    byte[] wanted = name.getBytes(UTF_8);
    List<String> paths = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      long entry = start + 48 + 24 * i;
      if (cache.nameEquals(start + cache.u32(entry + 4), wanted)
          && cache.u32(entry) == Processor.current().linkerCacheFlags()) {
        paths.add(cache.name(start + cache.u32(entry + 8), cache.size()));
      }
    }
    return paths;
  }
}
