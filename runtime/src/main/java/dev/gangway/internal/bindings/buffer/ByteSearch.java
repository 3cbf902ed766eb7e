package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.engine.values.ByteRange;

/** Finds bytes among bytes, in either direction and in linear time. */
final class ByteSearch {
  private ByteSearch() {}

  /**
   * Tries the places from {@code start} on, {@code step} bytes apart, and returns the first that
   * holds the needle, or -1. The plain comparison needs no table, so it runs until near misses have
   * cost more than a table would.
   */
  static int find(ByteRange bytes, ByteRange needle, int start, int step) {
    int size = needle.length();
    int last = bytes.length() - size;
    long credit = size;
    for (int at = start; at >= 0 && at <= last; at += step) {
      int matched = 0;
      while (matched < size && bytes.get(at + matched) == needle.get(matched)) {
        matched++;
      }
      if (matched == size) {
        return at;
      }
      credit += 2 - matched;
      if (credit < 0) {
        return findWithTable(bytes, needle, at, step);
      }
    }
    return -1;
  }

  /** Knuth-Morris-Pratt. A backward search reads both the needle and the bytes from the end. */
  private static int findWithTable(ByteRange bytes, ByteRange needle, int start, int step) {
    int size = needle.length();
    int direction = Integer.signum(step);
    byte[] pattern = new byte[size];
    for (int i = 0; i < size; i++) {
      pattern[i] = (byte) needle.get(step > 0 ? i : size - 1 - i);
    }
    int[] borders = new int[size];
    for (int i = 1; i < size; i++) {
      borders[i] = extend(pattern, borders, borders[i - 1], pattern[i]);
    }
    int matched = 0;
    for (int i = step > 0 ? start : start + size - 1;
        i >= 0 && i < bytes.length();
        i += direction) {
      matched = extend(pattern, borders, matched, (byte) bytes.get(i));
      if (matched == size) {
        int at = step > 0 ? i - size + 1 : i;
        if ((at - start) % step == 0) {
          return at;
        }
        matched = borders[size - 1];
      }
    }
    return -1;
  }

  /** Returns how much of the pattern matches after one more byte. */
  private static int extend(byte[] pattern, int[] borders, int matched, byte next) {
    int length = matched;
    while (length > 0 && pattern[length] != next) {
      length = borders[length - 1];
    }
    return pattern[length] == next ? length + 1 : 0;
  }
}
