package dev.gangway.internal.platform;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Native memory that lasts for one call into C. */
public final class Scratch implements AutoCloseable {
  private long[] blocks = new long[4];
  private int count;

  /** Returns zeroed memory. */
  public long allocate(long size) {
    return own(Memory.allocate(size));
  }

  /** Returns a C string, or a null pointer for null. */
  public long string(@Nullable String text) {
    return text == null ? 0 : own(Memory.newString(text));
  }

  /** Returns an array of strings that ends with a null pointer. */
  public long strings(List<String> texts) {
    long array = allocate((texts.size() + 1L) * Long.BYTES);
    for (int i = 0; i < texts.size(); i++) {
      Memory.putLong(array + (long) i * Long.BYTES, string(texts.get(i)));
    }
    return array;
  }

  private long own(long block) {
    if (count == blocks.length) {
      blocks = Arrays.copyOf(blocks, 2 * count);
    }
    blocks[count++] = block;
    return block;
  }

  @Override
  public void close() {
    while (count > 0) {
      Memory.free(blocks[--count]);
    }
  }
}
