package dev.gangway.internal.loop;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongToIntFunction;

/** A connect, write or shutdown, all of which end with a status. */
public final class StreamRequest extends UvRequest {
  public static final long ON_DONE =
      EventLoop.callback(StreamRequest.class, (request, status, _, _) -> request.end((int) status));

  @SuppressWarnings("unused") // Keeps the memory alive while libuv points at it.
  private final List<MemorySegment> chunks;

  private final IntConsumer onDone;

  StreamRequest(EventLoop loop, int type, List<MemorySegment> chunks, IntConsumer onDone) {
    super(loop, type);
    this.chunks = chunks;
    this.onDone = onDone;
  }

  int start(LongToIntFunction submit) {
    int status = submit.applyAsInt(address);
    if (status < 0) {
      free();
    }
    return status;
  }

  private void end(int status) {
    free();
    onDone.accept(status);
  }
}
