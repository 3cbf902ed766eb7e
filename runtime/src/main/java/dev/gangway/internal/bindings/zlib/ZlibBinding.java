package dev.gangway.internal.bindings.zlib;

import dev.gangway.internal.bindings.BackgroundWork;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.values.ByteRange;
import dev.gangway.internal.instance.NodeInstance;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Compression streams and CRC-32. */
@Binding("zlib")
final class ZlibBinding {
  private static final int CRC_POLYNOMIAL = 0xedb88320;
  private static final String PROGRESS =
      "[consumed: number, produced: number, errno?: number, message?: string]";

  private final NodeInstance instance;
  private final Js js;

  ZlibBinding(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
  }

  @Export(PROGRESS + " | undefined")
  @Nullable Object step(
      ZlibStream stream,
      ByteRange input,
      ByteRange output,
      int flush,
      @Ts("((error: Error | null, progress: " + PROGRESS + ") => void) | undefined")
          Object callback) {
    ByteBuffer source = input.asBuffer();
    ByteBuffer target = output.asBuffer();
    return BackgroundWork.run(
        instance, "ZLIB", callback, () -> advance(stream, source, target, flush), js::newArray);
  }

  @Export
  static void tune(ZlibStream stream, int level, int strategy) {
    if (stream instanceof Compression compression) {
      compression.tune(level, strategy);
    }
  }

  @Export
  static void close(ZlibStream stream) {
    stream.close();
  }

  @Export
  static ZlibStream open(String format, @Nullable ByteRange preset, int level, int strategy) {
    byte[] dictionary = preset == null ? new byte[0] : preset.toArray();
    return switch (format) {
      case "Deflate", "DeflateRaw", "Gzip" -> new Compression(format, dictionary, level, strategy);
      default -> new Decompression(format, dictionary);
    };
  }

  /** Returns the bytes consumed and produced, and after a failure its number and message. */
  private static List<?> advance(
      ZlibStream stream, ByteBuffer input, ByteBuffer output, int flush) {
    try {
      stream.step(input, output, flush);
      return List.of(input.position(), output.position());
    } catch (ZlibStream.Failure failure) {
      return Arrays.asList(
          input.position(), output.position(), failure.errno, failure.getMessage());
    }
  }

  /** The JDK's CRC cannot be given a start, so it is first fed the four bytes that lead there. */
  @Export
  static long crc32(ByteRange data, int start) {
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
