package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.values.ByteRange;

/** The byte work that nearly every use of Buffer needs. */
@Binding("buffer")
final class BufferBinding {
  private static final int SCRATCH_SIZE = 16 * 1024;

  /** Up to this length, a plain loop beats setting up a vectorised comparison. */
  private static final int SHORT = 16;

  private final byte[] scratch = new byte[SCRATCH_SIZE];

  @Export("string")
  Object decode(ByteRange bytes, int start, int end, int codec) {
    return Codec.numbered(codec).decode(bytes.slice(start, end), scratch);
  }

  @Export
  static int encode(ByteRange target, int start, int end, int codec, @Ts("string") Object text) {
    return Codec.numbered(codec).encode(text, target.slice(start, end));
  }

  @Export
  static long utf8Length(@Ts("string") Object text) {
    return Codec.utf8Length(text);
  }

  @Export
  static int copy(ByteRange bytes, int start, int end, ByteRange target, int at) {
    ByteRange source = bytes.slice(start, end);
    source.copyTo(target.slice(at, at + source.length()));
    return source.length();
  }

  @Export
  static int compare(ByteRange left, ByteRange right) {
    int shared = Math.min(left.length(), right.length());
    int at = 0;
    if (shared > SHORT) {
      at = left.asBuffer().mismatch(right.asBuffer());
    } else {
      while (at < shared && left.get(at) == right.get(at)) {
        at++;
      }
    }
    return Integer.signum(
        at >= 0 && at < shared ? left.get(at) - right.get(at) : left.length() - right.length());
  }
}
