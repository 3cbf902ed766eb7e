package dev.gangway.internal.bindings.buffer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.engine.values.ByteRange;

/** UTF-8 as the Encoding Standard has it, which the JDK follows only for well-formed text. */
final class Utf8 {
  private static final char REPLACEMENT = 0xfffd;

  private Utf8() {}

  /** Counts a lone surrogate as the replacement character that it becomes. */
  static long encodedLength(String text) {
    long length = text.length();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit >= 0x800) {
        length += 2;
        if (startsPair(text, i)) {
          i++;
        }
      } else if (unit >= 0x80) {
        length++;
      }
    }
    return length;
  }

  /** Writes the whole characters that fit, and returns the number of bytes. */
  static int encode(String text, ByteRange target) {
    int at = 0;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      int room = target.length() - at;
      if (unit < 0x80 && room >= 1) {
        target.put(at++, unit);
      } else if (unit < 0x800 && room >= 2) {
        target.put(at++, 0xc0 | (unit >> 6));
        target.put(at++, continuation(unit));
      } else if (startsPair(text, i)) {
        if (room < 4) {
          break;
        }
        int point = Character.toCodePoint(unit, text.charAt(++i));
        target.put(at++, 0xf0 | (point >> 18));
        target.put(at++, continuation(point >> 12));
        target.put(at++, continuation(point >> 6));
        target.put(at++, continuation(point));
      } else if (room >= 3) {
        int point = Character.isSurrogate(unit) ? REPLACEMENT : unit;
        target.put(at++, 0xe0 | (point >> 12));
        target.put(at++, continuation(point >> 6));
        target.put(at++, continuation(point));
      } else {
        break;
      }
    }
    return at;
  }

  /** Decodes the first {@code length} bytes, which it may overwrite. */
  static String decode(byte[] bytes, int length) {
    String text = new String(bytes, 0, length, UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return text;
    }
    // The JDK replaces an encoded surrogate as a whole, and the standard each of its bytes.
    for (int i = 0; i + 1 < length; i++) {
      if (bytes[i] == (byte) 0xed && (bytes[i + 1] & 0xe0) == 0xa0) {
        bytes[i] = (byte) 0xff;
      }
    }
    return new String(bytes, 0, length, UTF_8);
  }

  static boolean isValid(ByteRange bytes) {
    int at = 0;
    while (at < bytes.length()) {
      int lead = bytes.get(at++);
      if (lead < 0x80) {
        continue;
      }
      int end = at + (lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1);
      if (lead < 0xc2 || lead > 0xf4 || end > bytes.length()) {
        return false;
      }
      int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
      int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
      for (; at < end; at++, low = 0x80, high = 0xbf) {
        if (bytes.get(at) < low || bytes.get(at) > high) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns how many UTF-16 units valid UTF-8 decodes to. */
  static int decodedLength(ByteRange bytes) {
    int units = 0;
    for (int i = 0; i < bytes.length(); i++) {
      int value = bytes.get(i);
      units += value >= 0xf0 ? 2 : (value & 0xc0) == 0x80 ? 0 : 1;
    }
    return units;
  }

  private static int continuation(int bits) {
    return 0x80 | (bits & 0x3f);
  }

  private static boolean startsPair(String text, int index) {
    return Character.isHighSurrogate(text.charAt(index))
        && index + 1 < text.length()
        && Character.isLowSurrogate(text.charAt(index + 1));
  }
}
