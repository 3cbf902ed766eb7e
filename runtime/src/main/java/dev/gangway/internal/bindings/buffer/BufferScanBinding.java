package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.engine.values.Texts;

/** Searches, checks and rearranges bytes. It is apart from the rest to keep start-up short. */
public final class BufferScanBinding {
  private BufferScanBinding() {}

  public static void fill(Binding binding) {
    binding.function("find", BufferScanBinding::find);
    binding.function("findByte", BufferScanBinding::findByte);
    binding.procedure("repeat", args -> repeat(ByteRange.of(args.get(3)), ByteRange.leading(args)));
    binding.procedure("swap", args -> swap(ByteRange.of(args.get(0)), args.int32(1)));
    binding.function("isUtf8", args -> Utf8.isValid(ByteRange.of(args.get(0))));
    binding.function("isAscii", args -> isAscii(ByteRange.of(args.get(0))));
    binding.function("isLatin1", args -> Texts.isLatin1(args.get(0)));
    binding.function("isStorage", args -> ByteRange.isStorage(args.get(0)));
    binding.function("utf16Length", args -> Utf8.decodedLength(ByteRange.leading(args)));
    binding.function("namedKeys", args -> binding.js().newArray(ByteRange.namedKeys(args.get(0))));
  }

  private static int findByte(Arguments args) {
    int wanted = args.int32(3);
    int from = args.int32(4);
    boolean forwards = args.bool(5);
    ByteRange bytes = ByteRange.leading(args);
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
  private static int find(Arguments args) {
    int from = args.int32(4);
    boolean forwards = args.bool(5);
    int unit = args.int32(6);
    ByteRange bytes = ByteRange.leading(args);
    ByteRange needle = ByteRange.of(args.get(3));
    int size = needle.length() & -unit;
    int last = bytes.length() - needle.length();
    int step = forwards ? unit : -unit;
    int at = (forwards ? Math.max(from, 0) : Math.min(from, last)) & -unit;
    // An odd last byte of a UTF-16 needle is not compared, but there must be room for it.
    return size == 0 || last < 0
        ? -1
        : ByteSearch.find(bytes.slice(0, last + size), needle.slice(0, size), at, step);
  }

  private static void repeat(ByteRange pattern, ByteRange target) {
    int filled = Math.min(pattern.length(), target.length());
    pattern.slice(0, filled).copyTo(target);
    while (filled > 0 && filled < target.length()) {
      int count = Math.min(filled, target.length() - filled);
      target.slice(0, count).copyTo(target.slice(filled, filled + count));
      filled += count;
    }
  }

  private static void swap(ByteRange bytes, int size) {
    for (int start = 0; start <= bytes.length() - size; start += size) {
      for (int low = start, high = start + size - 1; low < high; low++, high--) {
        int first = bytes.get(low);
        bytes.put(low, bytes.get(high));
        bytes.put(high, first);
      }
    }
  }

  private static boolean isAscii(ByteRange bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.get(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
