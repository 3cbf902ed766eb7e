package dev.gangway.internal.platform;

import java.util.function.LongConsumer;

/**
 * A {@code uv_fs_t}, through which every file operation goes. Pass its address to one of the {@code
 * uv_fs} functions, read what that left, and close it. Whoever allocated the memory frees it.
 */
public record FsRequest(long address) implements AutoCloseable {
  /** Returns a request for a call with no callback, which blocks and needs no loop. */
  public static FsRequest blocking(Scratch scratch) {
    return new FsRequest(scratch.allocate(uv_fs_t.SIZE));
  }

  /** A count, a descriptor or 0; or a libuv error number. */
  public long result() {
    return uv_fs_t.result(address);
  }

  /** What the function found: a C string, a {@code uv_dir_t} or a {@code uv_statfs_t}. */
  public long found() {
    return uv_fs_t.ptr(address);
  }

  /** The C string of the folder that {@code uv_fs_mkdtemp} made. */
  public long path() {
    return uv_fs_t.path(address);
  }

  /** The {@code uv_stat_t} of the stat functions. */
  public long stat() {
    return address + uv_fs_t.STATBUF;
  }

  /** Gives {@code action} each {@code uv_dirent_t} of {@code uv_fs_scandir}, sorted by name. */
  public void forEachScanned(LongConsumer action) {
    try (Scratch scratch = new Scratch()) {
      long entry = scratch.allocate(uv_dirent_t.SIZE);
      while (Uv.uv_fs_scandir_next(address, entry) == 0) {
        action.accept(entry);
      }
    }
  }

  /** Releases what libuv allocated, the things above among it. */
  @Override
  public void close() {
    Uv.uv_fs_req_cleanup(address);
  }
}
