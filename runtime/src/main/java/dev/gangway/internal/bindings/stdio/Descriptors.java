package dev.gangway.internal.bindings.stdio;

import dev.gangway.internal.loop.UvBuffer;
import dev.gangway.internal.loop.UvError;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import java.util.function.BooleanSupplier;

/** Blocking work on raw descriptors. Failures are libuv's negative error numbers. */
public final class Descriptors {
  private static final NativeFunction REQUEST_SIZE = NativeFunction.named("uv_req_size");
  private static final NativeFunction WRITE = NativeFunction.named("uv_fs_write");
  private static final NativeFunction CLEAN_UP = NativeFunction.named("uv_fs_req_cleanup");
  private static final NativeFunction POLL = NativeFunction.named("poll");
  private static final NativeFunction CLOSE = NativeFunction.named("close");

  private static final int FS_REQUEST = 6;
  private static final long CURRENT_POSITION = -1;
  private static final int POLL_OUT = 4;
  private static final int POLL_MILLISECONDS = 100;

  private Descriptors() {}

  /** Writes every byte, waiting while the descriptor is full unless told to give up. */
  static int writeFully(int fd, long data, long length, BooleanSupplier giveUp) {
    long scratch = Memory.allocate(UvBuffer.SIZE + REQUEST_SIZE.call(FS_REQUEST));
    long request = scratch + UvBuffer.SIZE;
    try {
      for (long done = 0; done < length; ) {
        UvBuffer.set(scratch, data + done, Math.min(length - done, Integer.MAX_VALUE));
        int result = (int) WRITE.call(0, request, fd, scratch, 1, CURRENT_POSITION, 0);
        CLEAN_UP.call(request);
        if (result >= 0) {
          done += result;
        } else if (result != UvError.AGAIN) {
          return result;
        } else if (giveUp.getAsBoolean()) {
          return UvError.CANCELED;
        } else {
          awaitRoom(fd, scratch);
        }
      }
      return 0;
    } finally {
      Memory.free(scratch);
    }
  }

  private static void awaitRoom(int fd, long pollEntry) {
    Memory.putInt(pollEntry, fd);
    Memory.putInt(pollEntry + Integer.BYTES, POLL_OUT);
    POLL.call(pollEntry, 1, POLL_MILLISECONDS);
  }

  public static void close(int fd) {
    CLOSE.call(fd);
  }
}
