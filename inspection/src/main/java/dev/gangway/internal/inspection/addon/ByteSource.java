package dev.gangway.internal.inspection.addon;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/** The bytes of a file, in any order. */
public interface ByteSource extends AutoCloseable {
  static ByteSource of(byte[] bytes) {
    return new ByteSource() {
      @Override
      public long size() {
        return bytes.length;
      }

      @Override
      public byte[] read(long offset, int length) {
        int start = (int) Objects.checkFromIndexSize(offset, length, bytes.length);
        return Arrays.copyOfRange(bytes, start, start + length);
      }
    };
  }

  long size();

  /** Returns exactly {@code length} bytes. The caller keeps the range within {@link #size}. */
  byte[] read(long offset, int length) throws IOException;

  @Override
  default void close() {}
}
