package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.engine.values.ByteRange;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** Decodes a stream in one of the JDK's charsets, with the Encoding Standard's error handling. */
final class StreamDecoder {
  private static final char REPLACEMENT = 0xfffd;

  private final CharsetDecoder decoder;
  private final boolean fatal;
  private final boolean utf16;
  private final boolean singleByte;
  private byte[] held = new byte[0];

  StreamDecoder(Charset charset, boolean fatal) {
    this.fatal = fatal;
    decoder = charset.newDecoder();
    utf16 = charset.name().startsWith("UTF-16");
    singleByte = charset.newEncoder().maxBytesPerChar() == 1;
  }

  /** Returns null when the decoder is fatal and the bytes are invalid. */
  @Nullable String decode(ByteRange chunk, boolean last) {
    ByteBuffer input = ByteBuffer.allocate(held.length + chunk.length());
    input.put(held).put(chunk.asBuffer()).flip();
    // None of these charsets makes more than one UTF-16 unit of a byte.
    CharBuffer output = CharBuffer.allocate(input.remaining() + 2);
    boolean valid = true;
    CoderResult result = decoder.decode(input, output, false);
    while (result.isError()) {
      valid &= recover(input, output, result.length());
      result = decoder.decode(input, output, false);
    }
    if (last && input.hasRemaining()) {
      output.put(REPLACEMENT);
      valid = false;
    }
    boolean refused = fatal && !valid;
    held = new byte[last || refused ? 0 : input.remaining()];
    input.get(held);
    if (last || refused) {
      decoder.reset();
    }
    return refused ? null : output.flip().toString();
  }

  /** Steps over what the JDK cannot decode, and tells whether the standard has a meaning for it. */
  private boolean recover(ByteBuffer input, CharBuffer output, int length) {
    int start = input.position();
    int first = input.get(start) & 0xff;
    boolean control = singleByte && first >= 0x80 && first < 0xa0;
    output.put(control ? (char) first : REPLACEMENT);
    // What follows a bad first unit is read again if it can stand alone.
    boolean endsInAscii = length > 1 && input.get(start + length - 1) >= 0;
    input.position(start + (utf16 ? 2 : endsInAscii ? length - 1 : length));
    return control;
  }
}
