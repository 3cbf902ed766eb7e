package dev.gangway.internal.bindings.network;

import dev.gangway.internal.ffi.Memory;
import java.util.ArrayList;
import java.util.List;

/** Native memory for the arguments of one call. */
final class Scratch implements AutoCloseable {
  private final List<Long> blocks = new ArrayList<>();

  long allocate(long size) {
    return own(Memory.allocate(size));
  }

  long string(String text) {
    return own(Memory.newString(text));
  }

  /** Returns an array of strings that ends with a null pointer. */
  long strings(List<String> texts) {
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
