package dev.gangway.internal.bindings.zlib;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Reads a deflate stream: bare, in the zlib wrapper, or as any number of gzip members. */
final class Decompression implements ZlibStream {
  private final String format;
  private final byte[] dictionary;

  // Guarded by this.
  private @Nullable Inflater inflater;
  private @Nullable GzipFrame member;
  private boolean ended;
  private boolean closed;

  Decompression(String format, byte[] dictionary) {
    this.format = format;
    this.dictionary = dictionary;
  }

  @Override
  public synchronized void step(ByteBuffer input, ByteBuffer output, int flush) throws Failure {
    if (closed) {
      return;
    }
    if (inflater == null && input.hasRemaining()) {
      inflater = open(input.get(input.position()));
    }
    if (inflater != null) {
      ended =
          member == null
              ? inflate(inflater, input, output)
              : readMembers(inflater, member, input, output);
    }
    if (flush == FINISH && !ended && output.hasRemaining()) {
      throw new Failure(Failure.BUF_ERROR, "unexpected end of file");
    }
  }

  /** No zlib header starts with gzip's first byte, so that byte tells the two apart. */
  private Inflater open(int firstByte) {
    boolean raw = format.equals("InflateRaw");
    if (format.equals("Gunzip") || (format.equals("Unzip") && firstByte == GzipFrame.FIRST_BYTE)) {
      member = new GzipFrame();
    }
    Inflater opened = new Inflater(raw || member != null);
    if (raw && dictionary.length > 0) {
      opened.setDictionary(dictionary);
    }
    return opened;
  }

  /** Tells whether the input stops at the end of a member. Zeros after one are padding. */
  private boolean readMembers(Inflater body, GzipFrame first, ByteBuffer input, ByteBuffer output)
      throws Failure {
    GzipFrame frame = first;
    while (frame.readHeader(input)) {
      int start = output.position();
      boolean bodyEnded = inflate(body, input, output);
      frame.record(output.slice(start, output.position() - start));
      if (!bodyEnded || !frame.readTrailer(input)) {
        return false;
      }
      if (!input.hasRemaining() || input.get(input.position()) == 0) {
        return true;
      }
      body.reset();
      frame = new GzipFrame();
      member = frame;
    }
    return false;
  }

  /** Tells whether the deflate stream has ended. */
  private boolean inflate(Inflater body, ByteBuffer input, ByteBuffer output) throws Failure {
    if (body.finished()) {
      return true;
    }
    try {
      body.setInput(input);
      body.inflate(output);
      if (body.needsDictionary()) {
        supplyDictionary(body);
        body.inflate(output);
      }
      return body.finished();
    } catch (DataFormatException e) {
      throw new Failure(Failure.DATA_ERROR, e.getMessage());
    }
  }

  private void supplyDictionary(Inflater body) throws Failure {
    if (dictionary.length == 0) {
      throw new Failure(Failure.NEED_DICT, "Missing dictionary");
    }
    try {
      body.setDictionary(dictionary);
    } catch (IllegalArgumentException wrongChecksum) {
      throw new Failure(Failure.NEED_DICT, "Bad dictionary");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (inflater != null) {
      inflater.end();
    }
  }
}
