package dev.gangway.internal.bindings.zlib;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Writes a deflate stream: bare, or in the zlib or gzip wrapper. */
final class Compression implements ZlibStream {
  private static final int UNIX = 3;

  private final Deflater deflater;
  private final @Nullable CRC32 gzipChecksum;

  // Guarded by this.
  /** Output that goes before whatever the deflater gives next. */
  private ByteBuffer pending = ByteBuffer.allocate(0);

  private boolean ended;
  private boolean closed;

  Compression(String format, byte[] dictionary, int level, int strategy) {
    boolean gzip = format.equals("Gzip");
    deflater = new Deflater(level, !format.equals("Deflate"));
    gzipChecksum = gzip ? new CRC32() : null;
    if (gzip) {
      boolean fastest = level == 0 || level == 1 || strategy >= Deflater.HUFFMAN_ONLY;
      int effort = level == Deflater.BEST_COMPRESSION ? 2 : fastest ? 4 : 0;
      pending =
          ByteBuffer.wrap(
              new byte[] {
                0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, (byte) effort, UNIX
              });
    } else if (dictionary.length > 0) {
      deflater.setDictionary(dictionary);
    }
    if (strategy != Deflater.DEFAULT_STRATEGY) {
      tune(level, strategy);
    }
  }

  /** Follows a flush. The JDK's nearest to the strategies that it lacks is the default. */
  synchronized void tune(int level, int strategy) {
    if (closed || ended) {
      return;
    }
    deflater.setLevel(level);
    deflater.setStrategy(strategy > Deflater.HUFFMAN_ONLY ? Deflater.DEFAULT_STRATEGY : strategy);
    // The JDK spends its next call on the change, which a step would mistake for having finished.
    pending = ByteBuffer.allocate(pending.remaining() + 64).put(pending);
    deflater.setInput(new byte[0]);
    deflater.deflate(pending);
    pending.flip();
  }

  @Override
  public synchronized void step(ByteBuffer input, ByteBuffer output, int flush) {
    drainPending(output);
    if (closed || ended || !output.hasRemaining()) {
      return;
    }
    int start = input.position();
    deflater.setInput(input);
    if (flush == FINISH) {
      deflater.finish();
    }
    deflater.deflate(
        output,
        switch (flush) {
          case PARTIAL_FLUSH, SYNC_FLUSH, BLOCK -> Deflater.SYNC_FLUSH;
          case FULL_FLUSH -> Deflater.FULL_FLUSH;
          default -> Deflater.NO_FLUSH;
        });
    ended = deflater.finished();
    if (gzipChecksum == null) {
      return;
    }
    gzipChecksum.update(input.slice(start, input.position() - start));
    if (ended) {
      pending = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
      pending.putInt((int) gzipChecksum.getValue()).putInt((int) deflater.getBytesRead()).flip();
      drainPending(output);
    }
  }

  private void drainPending(ByteBuffer output) {
    while (pending.hasRemaining() && output.hasRemaining()) {
      output.put(pending.get());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    deflater.end();
  }
}
