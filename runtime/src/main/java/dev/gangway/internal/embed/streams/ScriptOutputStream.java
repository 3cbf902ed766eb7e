package dev.gangway.internal.embed.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Writes to a script's stream, and waits whenever that is full. It buffers nothing itself. */
public final class ScriptOutputStream extends OutputStream {
  /** A Node stream's usual high-water mark, so that a large write does not overrun it. */
  private static final int CHUNK = 64 << 10;

  private final Channel channel;
  private final ReentrantLock writing = new ReentrantLock();

  public ScriptOutputStream(Channel channel) {
    this.channel = channel;
  }

  @Override
  public void write(int value) throws IOException {
    take(ScriptEnd.Step.WRITE, new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    for (int start = offset, end = offset + length; start < end; ) {
      int next = start + Math.min(CHUNK, end - start);
      take(ScriptEnd.Step.WRITE, Arrays.copyOfRange(bytes, start, next));
      start = next;
    }
  }

  /** Wrappers flush as they close, so this does nothing once the stream is closed or has failed. */
  @Override
  public void flush() throws IOException {
    if (channel.isOpen()) {
      take(ScriptEnd.Step.FLUSH, null);
    }
  }

  private void take(ScriptEnd.Step step, byte @Nullable [] bytes) throws IOException {
    // Before the lock, whose holder may be waiting for this very thread.
    channel.refuseDeadlock();
    writing.lock();
    try {
      channel.transfer(step, bytes);
    } finally {
      writing.unlock();
    }
  }

  /** Ends the stream. Under another thread's write it destroys it, since the data is not whole. */
  @Override
  public void close() throws IOException {
    if (!writing.tryLock()) {
      channel.abort(new Channel.Closed());
      return;
    }
    try {
      if (channel.isOpen()) {
        channel.transfer(ScriptEnd.Step.FINISH, null);
        channel.abort(new Channel.Closed());
      }
    } finally {
      writing.unlock();
    }
  }
}
