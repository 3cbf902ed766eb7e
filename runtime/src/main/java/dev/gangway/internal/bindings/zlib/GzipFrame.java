package dev.gangway.internal.bindings.zlib;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Reads and checks what surrounds one gzip member (RFC 1952), which may arrive a byte at a time.
 */
final class GzipFrame {
  static final int FIRST_BYTE = 0x1f;

  /** The fields in order, each with the flag that announces it and its size: 0 if it varies. */
  private enum Field {
    MAGIC(0, 2),
    METHOD_AND_FLAGS(0, 2),
    TIME_AND_SYSTEM(0, 6),
    EXTRA_SIZE(4, 2),
    EXTRA(4, 0),
    NAME(8, 0),
    COMMENT(16, 0),
    HEADER_CHECKSUM(2, 2),
    CHECKSUM(0, 4),
    SIZE(0, 4),
    END(0, 0);

    private final int flag;
    private final int size;

    Field(int flag, int size) {
      this.flag = flag;
      this.size = size;
    }
  }

  private final List<Field> fields = List.of(Field.values());
  private final CRC32 headerChecksum = new CRC32();
  private final CRC32 checksum = new CRC32();
  private Field field = Field.MAGIC;
  private int index;
  private int flags;
  private int extraSize;
  private int size;
  private int count;
  private long value;

  /** Tells whether the header is complete. */
  boolean readHeader(ByteBuffer input) throws ZlibStream.Failure {
    return readUpTo(Field.CHECKSUM, input);
  }

  void record(ByteBuffer decompressed) {
    size += decompressed.remaining();
    checksum.update(decompressed);
  }

  /** Tells whether the trailer is complete. */
  boolean readTrailer(ByteBuffer input) throws ZlibStream.Failure {
    return readUpTo(Field.END, input);
  }

  private boolean readUpTo(Field stop, ByteBuffer input) throws ZlibStream.Failure {
    while (field.compareTo(stop) < 0 && input.hasRemaining()) {
      int next = input.get() & 0xff;
      if (field.compareTo(Field.HEADER_CHECKSUM) < 0) {
        headerChecksum.update(next);
      }
      value |= (long) next << (8 * count++);
      boolean isText = field == Field.NAME || field == Field.COMMENT;
      if (isText ? next == 0 : count == (field == Field.EXTRA ? extraSize : field.size)) {
        accept();
        advance();
      }
    }
    return field.compareTo(stop) >= 0;
  }

  private void accept() throws ZlibStream.Failure {
    switch (field) {
      case MAGIC -> require(value == 0x8b1f, "incorrect header check");
      case METHOD_AND_FLAGS -> {
        flags = (int) value >> 8;
        require((value & 0xff) == Deflater.DEFLATED, "unknown compression method");
        require((flags & 0xe0) == 0, "unknown header flags set");
      }
      case EXTRA_SIZE -> extraSize = (int) value;
      case HEADER_CHECKSUM ->
          require(value == (headerChecksum.getValue() & 0xffff), "header crc mismatch");
      case CHECKSUM -> require(value == checksum.getValue(), "incorrect data check");
      case SIZE -> require((int) value == size, "incorrect length check");
      default -> {}
    }
  }

  private void advance() {
    value = 0;
    count = 0;
    do {
      field = fields.get(++index);
    } while ((flags & field.flag) != field.flag || (field == Field.EXTRA && extraSize == 0));
  }

  private static void require(boolean condition, String problem) throws ZlibStream.Failure {
    if (!condition) {
      throw new ZlibStream.Failure(ZlibStream.Failure.DATA_ERROR, problem);
    }
  }
}
