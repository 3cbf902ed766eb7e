package dev.gangway.internal.bindings.worker_threads;

import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;

/** A worker's standard input, which its parent writes. */
public final class WorkerInput extends InputStream {
  private final Queue<ByteBuffer> chunks = new ArrayDeque<>();
  private boolean ended;

  public synchronized void add(byte[] bytes) {
    if (!ended && bytes.length > 0) {
      chunks.add(ByteBuffer.wrap(bytes));
      notifyAll();
    }
  }

  public synchronized void end() {
    ended = true;
    notifyAll();
  }

  @Override
  public int read() throws InterruptedIOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] into, int offset, int length) throws InterruptedIOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    try {
      while (chunks.isEmpty() && !ended) {
        wait();
      }
    } catch (InterruptedException stopping) {
      throw new InterruptedIOException("The worker is stopping");
    }
    ByteBuffer chunk = chunks.peek();
    if (chunk == null) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(into, offset, count);
    if (!chunk.hasRemaining()) {
      chunks.remove();
    }
    return count;
  }
}
