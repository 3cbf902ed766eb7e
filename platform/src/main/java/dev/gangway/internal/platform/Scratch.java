package dev.gangway.internal.platform;

import java.util.ArrayList;
import java.util.List;

/** Native memory for the arguments of one call. */
public final class Scratch implements AutoCloseable {
  private final List<Long> blocks = new ArrayList<>();

  public long allocate(long size) {
    return own(Memory.allocate(size));
  }

  public long string(String text) {
    return own(Memory.newString(text));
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
    blocks.add(block);
    return block;
  }

  @Override
  public void close() {
    blocks.forEach(Memory::free);
  }
}
