package dev.gangway.internal.addon;

import java.io.IOException;

/** The bytes of a file, in any order. */
interface ByteSource extends AutoCloseable {
  long size();

  /** Returns exactly {@code length} bytes. The caller keeps the range within {@link #size}. */
  byte[] read(long offset, int length) throws IOException;

  @Override
  default void close() {}
}
