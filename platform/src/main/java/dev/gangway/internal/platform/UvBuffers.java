package dev.gangway.internal.platform;

import java.lang.foreign.MemorySegment;
import java.util.List;

/** Fills in the {@code uv_buf_t} lists that libuv reads into and writes from. */
public final class UvBuffers {
  private UvBuffers() {}

  public static void set(long buffer, long base, long length) {
    uv_buf_t.base(buffer, base);
    uv_buf_t.len(buffer, length);
  }

  /** Returns a list of all but the first {@code skipped} bytes, with an entry for each chunk. */
  public static long list(Scratch scratch, List<MemorySegment> chunks, long skipped) {
    long list = scratch.allocate(uv_buf_t.SIZE * chunks.size());
    long entry = list;
    long toSkip = skipped;
    for (MemorySegment chunk : chunks) {
      long start = Math.min(toSkip, chunk.byteSize());
      set(entry, chunk.address() + start, chunk.byteSize() - start);
      toSkip -= start;
      entry += uv_buf_t.SIZE;
    }
    return list;
  }
}
