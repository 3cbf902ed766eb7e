package dev.gangway.benchmarks.calls;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A Node process that runs {@code calls-child.mjs}, which describes the protocol. */
final class NodeChild implements AutoCloseable {
  private static final int ADD = 0;
  private static final int SAMPLE = 1;

  private final ByteBuffer request = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
  private final ByteBuffer reply = ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN);
  private final Process process;
  private final OutputStream requests;
  private final InputStream replies;

  NodeChild() throws IOException {
    process =
        new ProcessBuilder(Addon.property("calls.node"), Addon.property("calls.child"), Addon.FILE)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = process.getOutputStream();
    replies = process.getInputStream();
  }

  int add(int a, int b) throws IOException {
    queueAdd(a, b);
    return nextReply();
  }

  void queueAdd(int a, int b) throws IOException {
    queue(ADD, a, b);
  }

  int sample(byte[] bytes) throws IOException {
    queue(SAMPLE, bytes.length, 0);
    requests.write(bytes);
    return nextReply();
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is the whole of its array.
  private void queue(int operation, int first, int second) throws IOException {
    requests.write(request.clear().putInt(operation).putInt(first).putInt(second).array());
  }

  /** Sends what is queued, and waits for one reply. */
  @SuppressWarnings("ByteBufferBackingArray")
  int nextReply() throws IOException {
    requests.flush();
    if (replies.readNBytes(reply.array(), 0, Integer.BYTES) < Integer.BYTES) {
      throw new EOFException("The Node process has ended");
    }
    return reply.getInt(0);
  }

  @Override
  public void close() throws IOException {
    requests.close();
    process.onExit().join();
  }
}
