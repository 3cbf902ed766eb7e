package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Memory;

/** A {@code uv_buf_t}, which libuv promises is laid out as an {@code iovec}. */
public final class UvBuffer {
  public static final int SIZE = 2 * Long.BYTES;

  private UvBuffer() {}

  public static void set(long buffer, long base, long length) {
    Memory.putLong(buffer, base);
    Memory.putLong(buffer + Long.BYTES, length);
  }
}
