package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.values.ByteRange;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The JDK's charsets, for TextDecoder. */
@Binding("buffer/charsets")
final class CharsetBinding {

  private CharsetBinding() {}

  /** Returns null for a charset that the JDK lacks. */
  @Export
  static @Nullable StreamDecoder open(String charset, boolean fatal) {
    return Charset.isSupported(charset) ? new StreamDecoder(Charset.forName(charset), fatal) : null;
  }

  @Export
  static @Nullable String decode(StreamDecoder decoder, ByteRange chunk, boolean last) {
    return decoder.decode(chunk, last);
  }
}
