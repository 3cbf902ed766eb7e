package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Makes what a test printed safe for a terminal and legal in XML, with nothing hidden. */
final class Printable {
  private Printable() {}

  /** Decodes UTF-8 held as one char for each byte. A byte that is no part of it becomes \xNN. */
  static String bytes(String bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
    CharBuffer out = CharBuffer.allocate(4 * bytes.length());
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put("\\x%02x".formatted(in.get()));
    }
    return text(out.flip().toString());
  }

  static String text(String text) {
    StringBuilder result = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (Character.isISOControl(c) && c != '\n' && c != '\t') {
                result.append("\\x%02x".formatted(c));
              } else if (c == 0xfeff
                  || c == 0xfffe
                  || c == 0xffff
                  || Character.getType(c) == Character.SURROGATE) {
                result.append("\\u%04x".formatted(c));
              } else {
                result.appendCodePoint(c);
              }
            });
    return result.toString();
  }
}
