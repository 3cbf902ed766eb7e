package dev.gangway.internal.bindings.zlib;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.engine.values.ByteRange;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Compression streams and CRC-32. */
public final class ZlibBinding {
  private static final int CRC_POLYNOMIAL = 0xedb88320;

  private ZlibBinding() {}

  public static void fill(Binding binding) {
    binding.function("open", args -> Values.opaque(open(args)));
    binding.function(
        "step",
        args -> {
          ZlibStream stream = args.opaque(0, ZlibStream.class);
          ByteBuffer input = ByteRange.of(args.get(1)).asBuffer();
          ByteBuffer output = ByteRange.of(args.get(2)).asBuffer();
          int flush = args.int32(3);
          return BackgroundWork.run(
              binding.instance(),
              "ZLIB",
              args.get(4),
              () -> step(stream, input, output, flush),
              binding.js()::newArray);
        });
    binding.procedure(
        "tune",
        args -> {
          if (args.opaque(0, ZlibStream.class) instanceof Compression compression) {
            compression.tune(args.int32(1), args.int32(2));
          }
        });
    binding.procedure("close", args -> args.opaque(0, ZlibStream.class).close());
    binding.function("crc32", args -> crc32(ByteRange.of(args.get(0)), args.int32(1)));
  }

  private static ZlibStream open(Arguments args) {
    String format = args.string(0);
    byte[] dictionary = args.has(1) ? ByteRange.of(args.get(1)).toArray() : new byte[0];
    return switch (format) {
      case "Deflate", "DeflateRaw", "Gzip" ->
          new Compression(format, dictionary, args.int32(2), args.int32(3));
      default -> new Decompression(format, dictionary);
    };
  }

  /** Returns the bytes consumed and produced, and after a failure its number and message. */
  private static List<?> step(ZlibStream stream, ByteBuffer input, ByteBuffer output, int flush) {
    try {
      stream.step(input, output, flush);
      return List.of(input.position(), output.position());
    } catch (ZlibStream.Failure failure) {
      return Arrays.asList(
          input.position(), output.position(), failure.errno, failure.getMessage());
    }
  }

  /** The JDK's CRC cannot be given a start, so it is first fed the four bytes that lead there. */
  private static long crc32(ByteRange data, int start) {
    int register = ~start;
    for (int bit = 0; bit < 32; bit++) {
      register = register < 0 ? ((register ^ CRC_POLYNOMIAL) << 1) | 1 : register << 1;
    }
    CRC32 crc = new CRC32();
    crc.update(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(~register).flip());
    crc.update(data.asBuffer());
    return crc.getValue();
  }
}
