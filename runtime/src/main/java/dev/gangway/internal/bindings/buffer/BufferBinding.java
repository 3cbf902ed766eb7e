package dev.gangway.internal.bindings.buffer;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.values.ByteRange;

/** The byte work that nearly every use of Buffer needs. */
public final class BufferBinding {
  private static final int SCRATCH_SIZE = 16 * 1024;

  /** Up to this length, a plain loop beats setting up a vectorised comparison. */
  private static final int SHORT = 16;

  private BufferBinding() {}

  public static void fill(Binding binding) {
    byte[] scratch = new byte[SCRATCH_SIZE];
    binding.function(
        "decode", args -> Codec.numbered(args.int32(3)).decode(ByteRange.leading(args), scratch));
    binding.function(
        "encode",
        args -> Codec.numbered(args.int32(3)).encode(args.get(4), ByteRange.leading(args)));
    binding.function("utf8Length", args -> Codec.utf8Length(args.get(0)));
    binding.function("copy", BufferBinding::copy);
    binding.function(
        "compare", args -> compare(ByteRange.of(args.get(0)), ByteRange.of(args.get(1))));
  }

  private static int copy(Arguments args) {
    int at = args.int32(4);
    ByteRange source = ByteRange.leading(args);
    source.copyTo(ByteRange.of(args.get(3)).slice(at, at + source.length()));
    return source.length();
  }

  private static int compare(ByteRange left, ByteRange right) {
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
