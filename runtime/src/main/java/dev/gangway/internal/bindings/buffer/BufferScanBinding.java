package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.engine.values.Texts;
import java.util.List;

/** Searches, checks and rearranges bytes. It is apart from the rest to keep start-up short. */
@Binding("buffer/scan")
final class BufferScanBinding {

  private BufferScanBinding() {}

  @Export
  static boolean isUtf8(ByteRange bytes) {
    return Utf8.isValid(bytes);
  }

  @Export
  static boolean isLatin1(@Ts("string") Object text) {
    return Texts.isLatin1(text);
  }

  @Export("value is ArrayBufferLike")
  static boolean isStorage(Object value) {
    return ByteRange.isStorage(value);
  }

  @Export
  static long utf16Length(ByteRange bytes, int start, int end) {
    return Utf8.decodedLength(bytes.slice(start, end));
  }

  @Export("(string | symbol)[]")
  static List<Object> namedKeys(@Ts("ArrayBufferView") Object view) {
    return ByteRange.namedKeys(view);
  }

  @Export
  static int findByte(ByteRange view, int start, int end, int wanted, int from, boolean forwards) {
    ByteRange bytes = view.slice(start, end);
    int step = forwards ? 1 : -1;
    int at = forwards ? Math.max(from, 0) : Math.min(from, bytes.length() - 1);
    for (; at >= 0 && at < bytes.length(); at += step) {
      if (bytes.get(at) == wanted) {
        return at;
      }
    }
    return -1;
  }

  /** Finds a needle that is not empty, at multiples of a unit of one or two bytes. */
  @Export
  static int find(
      ByteRange view, int start, int end, ByteRange needle, int from, boolean forwards, int unit) {
    ByteRange bytes = view.slice(start, end);
    int size = needle.length() & -unit;
    int last = bytes.length() - needle.length();
    int step = forwards ? unit : -unit;
    int at = (forwards ? Math.max(from, 0) : Math.min(from, last)) & -unit;
    // An odd last byte of a UTF-16 needle is not compared, but there must be room for it.
    return size == 0 || last < 0
        ? -1
        : ByteSearch.find(bytes.slice(0, last + size), needle.slice(0, size), at, step);
  }

  @Export
  static void repeat(ByteRange view, int start, int end, ByteRange pattern) {
    ByteRange target = view.slice(start, end);
    int filled = Math.min(pattern.length(), target.length());
    pattern.slice(0, filled).copyTo(target);
    while (filled > 0 && filled < target.length()) {
      int count = Math.min(filled, target.length() - filled);
      target.slice(0, count).copyTo(target.slice(filled, filled + count));
      filled += count;
    }
  }

  @Export
  static void swap(ByteRange bytes, int size) {
    for (int start = 0; start <= bytes.length() - size; start += size) {
      for (int low = start, high = start + size - 1; low < high; low++, high--) {
        int first = bytes.get(low);
        bytes.put(low, bytes.get(high));
        bytes.put(high, first);
      }
    }
  }

  @Export
  static boolean isAscii(ByteRange bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.get(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
