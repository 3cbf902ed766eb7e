package dev.gangway.internal.inspection.addon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;

/** Checked little-endian reads from a file, through a small cache of pages. */
public final class BinaryReader {
  public static final int MAX_NAME_BYTES = 1 << 16;

  /** Names may overlap in the file, so its size does not bound their sum. */
  static final int MAX_TOTAL_NAME_BYTES = 1 << 25;

  private static final int PAGE_SIZE = 4096;
  private static final int CACHED_PAGES = 256;

  private final String path;
  private final ByteSource source;
  private final long size;
  private final byte[][] pages = new byte[CACHED_PAGES][];
  private final long[] pageNumbers = new long[CACHED_PAGES];
  private long nameBytes;

  public BinaryReader(String path, ByteSource source) {
    this.path = path;
    this.source = source;
    this.size = source.size();
  }

  public long size() {
    return size;
  }

  int u8(long offset) throws AddonException {
    return (int) number(offset, 1);
  }

  int u16(long offset) throws AddonException {
    return (int) number(offset, 2);
  }

  public long u32(long offset) throws AddonException {
    return number(offset, 4);
  }

  /** A value of 2^63 or more comes back negative, which no range check accepts. */
  long u64(long offset) throws AddonException {
    return number(offset, 8);
  }

  /** Returns the start of the file: at most one page, and nothing for an empty file. */
  byte[] head() throws AddonException {
    return size == 0 ? new byte[0] : page(0);
  }

  /** Reads NUL-terminated UTF-8 that must end before {@code end}. */
  public String name(long offset, long end) throws AddonException {
    byte[] bytes = new byte[0];
    for (long position = offset; position < end; ) {
      byte[] page = page(position);
      int from = (int) (position % PAGE_SIZE);
      int stop = (int) Math.min(page.length, from + (end - position));
      int to = from;
      while (to < stop && page[to] != 0) {
        to++;
      }
      int known = bytes.length;
      nameBytes += to - from;
      requireAtMost((long) known + to - from, MAX_NAME_BYTES, "bytes in one name");
      requireAtMost(nameBytes, MAX_TOTAL_NAME_BYTES, "bytes of names");
      bytes = Arrays.copyOf(bytes, known + to - from);
      System.arraycopy(page, from, bytes, known, to - from);
      if (to < stop) {
        return new String(bytes, UTF_8);
      }
      position += to - from;
    }
    throw damaged("a name runs past its table");
  }

  /** Tells whether the NUL-terminated name at {@code offset} is {@code expected}. */
  public boolean nameEquals(long offset, byte[] expected) throws AddonException {
    for (int i = 0; i < expected.length; ) {
      byte[] page = page(offset + i);
      int from = (int) ((offset + i) % PAGE_SIZE);
      int count = Math.min(page.length - from, expected.length - i);
      if (!Arrays.equals(page, from, from + count, expected, i, i + count)) {
        return false;
      }
      i += count;
    }
    return u8(offset + expected.length) == 0;
  }

  /** Refuses a file that ends before the given range does. */
  void requireRange(long offset, long length, String what) throws AddonException {
    if (offset < 0 || length < 0 || offset + length < 0) {
      throw damaged(what + " has an impossible position");
    }
    if (offset + length > size) {
      String cause =
          "it is cut short: it has "
              + size
              + " bytes, and "
              + what
              + " ends at "
              + (offset + length);
      throw refusal(new Problem(Problem.Kind.DAMAGED, cause, Problem.REINSTALL));
    }
  }

  public void requireAtMost(long count, long limit, String what) throws AddonException {
    if (count < 0 || count > limit) {
      throw refusal(Problem.overLimit(limit, what));
    }
  }

  AddonException damaged(String detail) {
    return refusal(Problem.damaged(detail));
  }

  AddonException refusal(Problem problem) {
    return new AddonException(path, problem);
  }

  private long number(long offset, int width) throws AddonException {
    byte[] page = page(offset);
    int index = (int) (offset % PAGE_SIZE);
    boolean inPage = index + width <= page.length;
    long value = 0;
    for (int i = width - 1; i >= 0; i--) {
      value = (value << 8) | (inPage ? page[index + i] & 0xff : u8(offset + i));
    }
    return value;
  }

  private byte[] page(long offset) throws AddonException {
    if (offset < 0 || offset >= size) {
      throw damaged("a table points outside the file");
    }
    long number = offset / PAGE_SIZE;
    int slot = (int) (number % CACHED_PAGES);
    if (pages[slot] == null || pageNumbers[slot] != number) {
      long start = number * PAGE_SIZE;
      try {
        pages[slot] = source.read(start, (int) Math.min(PAGE_SIZE, size - start));
      } catch (IOException failure) {
        throw refusal(Problem.unreadable(failure));
      }
      pageNumbers[slot] = number;
    }
    return pages[slot];
  }
}
