package dev.gangway.internal.bindings.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.uv_dir_s;
import dev.gangway.internal.platform.generated.uv_dirent_s;
import java.util.ArrayList;
import java.util.List;

/** A {@code uv_dir_t}. Lists of entries alternate names and {@code UV_DIRENT_*} types. */
public final class Directory {
  private static final int BATCH = 64;
  private static final NativeFunction NEXT = NativeFunction.named("uv_fs_scandir_next");

  final long address;
  private final long batch = Memory.allocate(BATCH * uv_dirent_s.sizeof());

  Directory(long address) {
    this.address = address;
    Memory.putLong(address + uv_dir_s.dirents$offset(), batch);
    Memory.putLong(address + uv_dir_s.nentries$offset(), BATCH);
  }

  /** Returns what the last {@code uv_fs_readdir} found. */
  List<Object> entries(long count, boolean exact) {
    List<Object> entries = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      add(entries, batch + i * uv_dirent_s.sizeof(), exact);
    }
    return entries;
  }

  void freeBatch() {
    Memory.free(batch);
  }

  /** Returns what a {@code uv_fs_scandir} request found. */
  static List<Object> scanned(long request, boolean exact) {
    List<Object> entries = new ArrayList<>();
    try (Scratch scratch = new Scratch()) {
      long entry = scratch.allocate(uv_dirent_s.sizeof());
      while ((int) NEXT.call(request, entry) == 0) {
        add(entries, entry, exact);
      }
    }
    return entries;
  }

  private static void add(List<Object> entries, long entry, boolean exact) {
    entries.add(name(Memory.getLong(entry + uv_dirent_s.name$offset()), exact));
    entries.add(Memory.getInt(entry + uv_dirent_s.type$offset()));
  }

  /** Reads a C string as UTF-8 or, to be exact, as one character per byte. */
  public static String name(long address, boolean exact) {
    byte[] bytes = Memory.getBytes(address, Memory.stringLength(address));
    return new String(bytes, exact ? ISO_8859_1 : UTF_8);
  }
}
