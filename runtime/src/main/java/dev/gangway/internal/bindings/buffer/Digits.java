package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.engine.values.ByteRange;
import java.util.Arrays;
import java.util.Base64;

/** Hex and base64, read as leniently as Node reads them: by the low byte of each character. */
final class Digits {
  private static final String HEX = "0123456789abcdef";
  private static final String BASE62 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final byte[] HEX_VALUES = valuesOf(HEX, "0123456789ABCDEF");
  private static final byte[] BASE64_VALUES = valuesOf(BASE62 + "+/", BASE62 + "-_");

  /** From this length on, the JDK's vectorised decoder makes up for its copies. */
  private static final int LONG_TEXT = 256;

  private Digits() {}

  private static byte[] valuesOf(String alphabet, String alternative) {
    byte[] values = new byte[256];
    Arrays.fill(values, (byte) -1);
    for (int i = 0; i < alphabet.length(); i++) {
      values[alphabet.charAt(i)] = (byte) i;
      values[alternative.charAt(i)] = (byte) i;
    }
    return values;
  }

  static byte[] toHex(ByteRange bytes) {
    byte[] digits = new byte[bytes.length() * 2];
    for (int i = 0; i < bytes.length(); i++) {
      int value = bytes.get(i);
      digits[2 * i] = (byte) HEX.charAt(value >> 4);
      digits[2 * i + 1] = (byte) HEX.charAt(value & 15);
    }
    return digits;
  }

  /** Stops at the first pair that is not hex, and returns the number of bytes written. */
  static int readHex(String text, ByteRange target) {
    int count = Math.min(text.length() / 2, target.length());
    for (int i = 0; i < count; i++) {
      int high = HEX_VALUES[text.charAt(2 * i) & 0xff];
      int low = HEX_VALUES[text.charAt(2 * i + 1) & 0xff];
      if ((high | low) < 0) {
        return i;
      }
      target.put(i, (high << 4) | low);
    }
    return count;
  }

  /** Takes both alphabets, skips other characters, and stops at padding. */
  static int readBase64(String text, ByteRange target) {
    if (text.length() < LONG_TEXT) {
      return readLooseBase64(text, target);
    }
    try {
      byte[] bytes = Base64.getDecoder().decode(text);
      return target.fillFrom(bytes, 0, bytes.length);
    } catch (IllegalArgumentException notStrictBase64) {
      return readLooseBase64(text, target);
    }
  }

  private static int readLooseBase64(String text, ByteRange target) {
    int at = 0;
    int pending = 0;
    int pendingBits = 0;
    for (int i = 0; i < text.length() && at < target.length(); i++) {
      int character = text.charAt(i) & 0xff;
      int value = BASE64_VALUES[character];
      if (value >= 0) {
        pending = (pending << 6) | value;
        pendingBits += 6;
        if (pendingBits >= 8) {
          pendingBits -= 8;
          target.put(at++, pending >> pendingBits);
        }
      } else if (character == '=') {
        break;
      }
    }
    return at;
  }
}
