package dev.gangway.internal.bindings.modules;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The text of a script, JSON file or env file.
 *
 * @param text without a byte-order mark, and with U+FFFD for invalid bytes, as on Node
 * @param flaw why the text is not what its author wrote, worded to follow the file's name
 */
record SourceText(String text, @Nullable String flaw) {
  private static final int MARK = 0xFEFF;

  static SourceText decode(byte[] bytes) {
    boolean isUtf32 = isUtf32(bytes);
    Charset charset = isUtf32 ? UTF_8 : charsetOf(bytes);
    String text = new String(bytes, charset);
    String flaw = null;
    if (isUtf32) {
      flaw = "looks like UTF-32, but was read as UTF-8. Save it as UTF-8.";
    } else if (text.indexOf('\uFFFD') >= 0) {
      // Only then is a second pass needed, to tell a real U+FFFD from a substitute.
      flaw = findInvalidBytes(bytes, charset);
    } else if (text.indexOf('\0', 0, Math.min(2, text.length())) >= 0) {
      flaw = "looks like damaged UTF-16, and was read as UTF-8. Save it as UTF-8.";
    }
    return new SourceText(text.startsWith("\uFEFF") ? text.substring(1) : text, flaw);
  }

  private static boolean isUtf32(byte[] bytes) {
    int first = bytes.length >= Integer.BYTES ? ByteBuffer.wrap(bytes).getInt() : 0;
    return isMarkOrLetter(first) || isMarkOrLetter(Integer.reverseBytes(first));
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2 || bytes.length % 2 != 0) {
      return UTF_8;
    }
    char first = ByteBuffer.wrap(bytes).getChar();
    if (isMarkOrLetter(first)) {
      return UTF_16BE;
    }
    return isMarkOrLetter(Character.reverseBytes(first)) ? UTF_16LE : UTF_8;
  }

  /** A wide encoding is known by its mark, or by the zero bytes of a plain letter at the start. */
  private static boolean isMarkOrLetter(int unit) {
    return unit == MARK || (unit > 0 && unit <= 0xFF);
  }

  private static @Nullable String findInvalidBytes(byte[] bytes, Charset charset) {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    if (!charset.newDecoder().decode(input, valid, true).isError()) {
      return null;
    }
    return "is not valid "
        + charset.name()
        + ", first at byte 0x"
        + HexFormat.of().withUpperCase().toHexDigits(input.get())
        + " on line "
        + (valid.flip() + "?").lines().count()
        + ". Such bytes were read as U+FFFD. Save it as UTF-8.";
  }
}
