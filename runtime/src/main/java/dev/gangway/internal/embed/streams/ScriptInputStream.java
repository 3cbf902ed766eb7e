package dev.gangway.internal.embed.streams;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Reads a script's stream, and holds one chunk of it at most. */
public final class ScriptInputStream extends InputStream {
  private final Channel channel;

  // Guarded by this.
  private byte[] chunk = {};
  private int position;
  private boolean ended;

  private volatile int unread;

  public ScriptInputStream(Channel channel) {
    this.channel = channel;
  }

  /** Returns false at the end. */
  private boolean fill() throws IOException {
    if (channel.isClosed()) {
      throw new IOException("Stream closed");
    }
    while (position == chunk.length && !ended) {
      if (channel.transfer(ScriptEnd.Step.READ, null) instanceof byte[] next) {
        chunk = next;
        position = 0;
      } else {
        ended = true;
      }
    }
    return !ended;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0) {
      return 0;
    }
    // Before the lock, whose holder may be waiting for this very thread.
    channel.refuseDeadlock();
    synchronized (this) {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, chunk.length - position);
      System.arraycopy(chunk, position, target, offset, count);
      position += count;
      unread = chunk.length - position;
      return count;
    }
  }

  @Override
  public int available() {
    return unread;
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } catch (RuntimeException e) {
      throw Channel.asIoException(e);
    }
  }
}
