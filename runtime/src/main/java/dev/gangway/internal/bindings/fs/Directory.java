package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.platform.FsRequest;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.uv_dir_t;
import dev.gangway.internal.platform.uv_dirent_t;
import java.util.ArrayList;
import java.util.List;

/** A {@code uv_dir_t}. Lists of entries alternate names and {@code UV_DIRENT_*} types. */
final class Directory {
  private static final int BATCH = 64;

  final long address;
  private final long batch = Memory.allocate(BATCH * uv_dirent_t.SIZE);

  Directory(long address) {
    this.address = address;
    uv_dir_t.dirents(address, batch);
    uv_dir_t.nentries(address, BATCH);
  }

  /** Returns what the last {@code uv_fs_readdir} found. */
  List<Object> entries(long count, boolean exact) {
    List<Object> entries = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      add(entries, batch + i * uv_dirent_t.SIZE, exact);
    }
    return entries;
  }

  void freeBatch() {
    Memory.free(batch);
  }

  /** Returns what a {@code uv_fs_scandir} request found. */
  static List<Object> scanned(FsRequest request, boolean exact) {
    List<Object> entries = new ArrayList<>();
    request.forEachScanned(entry -> add(entries, entry, exact));
    return entries;
  }

  private static void add(List<Object> entries, long entry, boolean exact) {
    entries.add(Paths.read(uv_dirent_t.name(entry), exact));
    entries.add(uv_dirent_t.type(entry));
  }
}
