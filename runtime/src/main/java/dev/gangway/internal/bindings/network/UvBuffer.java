package dev.gangway.internal.bindings.network;

import dev.gangway.internal.ffi.Memory;

/** A {@code uv_buf_t}, which libuv promises is laid out as an {@code iovec}. */
final class UvBuffer {
  static final int SIZE = 2 * Long.BYTES;

  private UvBuffer() {}

  static void set(long buffer, long base, long length) {
    Memory.putLong(buffer, base);
    Memory.putLong(buffer + Long.BYTES, length);
  }
}
