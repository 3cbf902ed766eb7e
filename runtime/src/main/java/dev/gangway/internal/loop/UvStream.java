package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.generated.Constants;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongToIntFunction;

/** A TCP socket, Unix socket, pipe or terminal. Methods return 0 or a libuv error number. */
public final class UvStream extends UvHandle {
  /** What {@link #write} returns when it has queued the data and will call back. */
  public static final int PENDING = 1;

  private static final NativeFunction TCP_INIT = NativeFunction.named("uv_tcp_init");
  private static final NativeFunction PIPE_INIT = NativeFunction.named("uv_pipe_init");
  private static final NativeFunction TTY_INIT = NativeFunction.named("uv_tty_init");
  private static final NativeFunction READ_START = NativeFunction.named("uv_read_start");
  private static final NativeFunction READ_STOP = NativeFunction.named("uv_read_stop");
  private static final NativeFunction TRY_WRITE = NativeFunction.named("uv_try_write");
  private static final NativeFunction WRITE = NativeFunction.named("uv_write");
  private static final NativeFunction SHUTDOWN = NativeFunction.named("uv_shutdown");
  private static final NativeFunction LISTEN = NativeFunction.named("uv_listen");
  private static final NativeFunction ACCEPT = NativeFunction.named("uv_accept");
  private static final NativeFunction FILENO = NativeFunction.named("uv_fileno");

  private static final int READ_SIZE = 64 * 1024;

  private static final long ON_ALLOCATE =
      EventLoop.callback(
          UvStream.class,
          (_, _, buffer, _) -> UvBuffer.set(buffer, Memory.allocate(READ_SIZE), READ_SIZE));
  private static final long ON_READ =
      EventLoop.callback(UvStream.class, (stream, count, buffer, _) -> stream.read(count, buffer));
  private static final long ON_CONNECTION =
      EventLoop.callback(
          UvStream.class, (stream, status, _, _) -> stream.listener.onConnection((int) status));

  /** Receives what happens to a stream. */
  public interface Listener {
    /** The memory is valid only during the call. */
    default void onData(long data, int length) {}

    /** Reports the end of the input, or why reading failed. */
    default void onEnd(int status) {}

    default void onConnection(int status) {}

    default void onClosed() {}
  }

  private Listener listener = new Listener() {};
  private final List<Runnable> closingSteps = new ArrayList<>();

  /** Takes a {@code uv_handle_type}. A terminal needs {@link #initializeTerminal} next. */
  public UvStream(EventLoop loop, int type) {
    super(loop, type);
    if (type != Constants.UV_TTY()) {
      (type == Constants.UV_TCP() ? TCP_INIT : PIPE_INIT).call(loop.address(), address, 0);
    }
  }

  public int initializeTerminal(int fd) {
    int status = (int) TTY_INIT.call(loop.address(), address, fd, 0);
    if (status < 0) {
      discard();
    }
    return status;
  }

  public void setListener(Listener listener) {
    this.listener = listener;
  }

  /** Adds a step to run while the descriptor is still open, however the stream comes to close. */
  public void beforeClose(Runnable step) {
    closingSteps.add(step);
  }

  public long pointer() {
    return address;
  }

  /** Calls a libuv function whose first parameter is the stream. */
  public int call(NativeFunction function, long second, long third) {
    return isClosing() ? UvError.BAD_DESCRIPTOR : (int) function.call(address, second, third);
  }

  /** Returns the descriptor, or a libuv error number. */
  public int descriptor() {
    try (Scratch scratch = new Scratch()) {
      long fd = scratch.allocate(Integer.BYTES);
      int status = call(FILENO, fd, 0);
      return status < 0 ? status : Memory.getInt(fd);
    }
  }

  public int setReading(boolean reading) {
    return reading ? call(READ_START, ON_ALLOCATE, ON_READ) : call(READ_STOP, 0, 0);
  }

  private void read(long count, long buffer) {
    long data = Memory.getLong(buffer);
    try {
      if (count > 0) {
        listener.onData(data, (int) count);
      } else if (count < 0) {
        listener.onEnd((int) count);
      }
    } finally {
      Memory.free(data);
    }
  }

  public int listen(int backlog) {
    return call(LISTEN, backlog, ON_CONNECTION);
  }

  public int accept(UvStream client) {
    return call(ACCEPT, client.address, 0);
  }

  /** Writes what fits at once, and queues the rest without copying it. */
  public int write(List<MemorySegment> chunks, IntConsumer onDone) {
    try (Scratch scratch = new Scratch()) {
      long buffers = scratch.allocate((long) UvBuffer.SIZE * chunks.size());
      if (describe(buffers, chunks, 0) == 0) {
        return isClosing() ? UvError.BAD_DESCRIPTOR : 0;
      }
      int written = call(TRY_WRITE, buffers, chunks.size());
      if (written < 0 && written != UvError.AGAIN) {
        return written;
      } else if (describe(buffers, chunks, Math.max(written, 0)) == 0) {
        return 0;
      }
      int status =
          new StreamRequest(loop, Constants.UV_WRITE(), chunks, onDone)
              .start(
                  request ->
                      (int)
                          WRITE.call(
                              request, address, buffers, chunks.size(), StreamRequest.ON_DONE));
      return status < 0 ? status : PENDING;
    }
  }

  /** Points the buffers at all but the first {@code skipped} bytes, and returns their total. */
  private static long describe(long buffers, List<MemorySegment> chunks, long skipped) {
    long total = 0;
    long toSkip = skipped;
    for (int i = 0; i < chunks.size(); i++) {
      MemorySegment chunk = chunks.get(i);
      long start = Math.min(toSkip, chunk.byteSize());
      long length = chunk.byteSize() - start;
      UvBuffer.set(buffers + (long) i * UvBuffer.SIZE, chunk.address() + start, length);
      toSkip -= start;
      total += length;
    }
    return total;
  }

  public int shutDown(IntConsumer onDone) {
    return request(
        Constants.UV_SHUTDOWN(),
        onDone,
        request -> (int) SHUTDOWN.call(request, address, StreamRequest.ON_DONE));
  }

  /** Makes a request of a {@code uv_req_type}, which {@code submit} gives to libuv. */
  public int request(int type, IntConsumer onDone, LongToIntFunction submit) {
    return isClosing()
        ? UvError.BAD_DESCRIPTOR
        : new StreamRequest(loop, type, List.of(), onDone).start(submit);
  }

  @Override
  public void close() {
    if (!isClosing()) {
      closingSteps.reversed().forEach(Runnable::run);
      super.close();
    }
  }

  @Override
  protected void onClosed() {
    listener.onClosed();
  }
}
