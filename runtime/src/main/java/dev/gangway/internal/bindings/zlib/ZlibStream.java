package dev.gangway.internal.bindings.zlib;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One compression or decompression. Its methods are safe on any thread. */
interface ZlibStream {
  int PARTIAL_FLUSH = 1;
  int SYNC_FLUSH = 2;
  int FULL_FLUSH = 3;
  int FINISH = 4;
  int BLOCK = 5;

  /** One of zlib's errors. */
  final class Failure extends Exception {
    static final int NEED_DICT = 2;
    static final int DATA_ERROR = -3;
    static final int BUF_ERROR = -5;

    private static final long serialVersionUID = 1L;

    final int errno;

    Failure(int errno, @Nullable String message) {
      super(message);
      this.errno = errno;
    }
  }

  /** Advances both buffers until the output is full, or nothing more can be done with the input. */
  void step(ByteBuffer input, ByteBuffer output, int flush) throws Failure;

  /** Frees the native state. Later steps do nothing. */
  void close();
}
