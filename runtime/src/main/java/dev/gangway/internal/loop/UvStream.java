package dev.gangway.internal.loop;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.UvBuffers;
import dev.gangway.internal.platform.uv_buf_t;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongToIntFunction;

/** A TCP socket, Unix socket, pipe or terminal. Methods return 0 or a libuv error number. */
public final class UvStream extends UvHandle {
  /** What {@link #write} returns when it has queued the data and will call back. */
  public static final int PENDING = 1;

  private static final int READ_SIZE = 64 * 1024;

  private static final long ON_ALLOCATE =
      EventLoop.callback(
          UvStream.class,
          (_, _, buffer, _) -> UvBuffers.set(buffer, Memory.allocate(READ_SIZE), READ_SIZE));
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
    if (type == Uv.UV_TCP) {
      Uv.uv_tcp_init(loop.address(), address);
    } else if (type == Uv.UV_NAMED_PIPE) {
      Uv.uv_pipe_init(loop.address(), address, 0);
    }
  }

  public int initializeTerminal(int fd) {
    int status = Uv.uv_tty_init(loop.address(), address, fd, 0);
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

  /** Gives {@code function} the stream's address, unless the stream is closing. */
  public int call(LongToIntFunction function) {
    return isClosing() ? Uv.UV_EBADF : function.applyAsInt(address);
  }

  /** Returns the descriptor, or a libuv error number. */
  public int descriptor() {
    try (Scratch scratch = new Scratch()) {
      long fd = scratch.allocate(Integer.BYTES);
      int status = call(handle -> Uv.uv_fileno(handle, fd));
      return status < 0 ? status : Memory.getInt(fd);
    }
  }

  public int setReading(boolean reading) {
    return call(
        handle ->
            reading ? Uv.uv_read_start(handle, ON_ALLOCATE, ON_READ) : Uv.uv_read_stop(handle));
  }

  private void read(long count, long buffer) {
    long data = uv_buf_t.base(buffer);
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
    return call(handle -> Uv.uv_listen(handle, backlog, ON_CONNECTION));
  }

  public int accept(UvStream client) {
    return call(handle -> Uv.uv_accept(handle, client.address));
  }

  /** Writes what fits at once, and queues the rest without copying it. */
  public int write(List<MemorySegment> chunks, IntConsumer onDone) {
    long total = 0;
    for (MemorySegment chunk : chunks) {
      total += chunk.byteSize();
    }
    if (isClosing() || total == 0) {
      return isClosing() ? Uv.UV_EBADF : 0;
    }
    try (Scratch scratch = new Scratch()) {
      int written = Uv.uv_try_write(address, UvBuffers.list(scratch, chunks, 0), chunks.size());
      if (written < 0 && written != Uv.UV_EAGAIN) {
        return written;
      } else if (written == total) {
        return 0;
      }
      long buffers = UvBuffers.list(scratch, chunks, Math.max(written, 0));
      int status =
          new StreamRequest(loop, Uv.UV_WRITE, chunks, onDone)
              .start(
                  request ->
                      Uv.uv_write(request, address, buffers, chunks.size(), StreamRequest.ON_DONE));
      return status < 0 ? status : PENDING;
    }
  }

  public long queuedBytes() {
    return isClosing() ? 0 : Uv.uv_stream_get_write_queue_size(address);
  }

  public int shutDown(IntConsumer onDone) {
    return request(
        Uv.UV_SHUTDOWN, onDone, request -> Uv.uv_shutdown(request, address, StreamRequest.ON_DONE));
  }

  /** Makes a request of a {@code uv_req_type}, which {@code submit} gives to libuv. */
  public int request(int type, IntConsumer onDone, LongToIntFunction submit) {
    return isClosing()
        ? Uv.UV_EBADF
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
