package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.AsyncResource;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.uv_stat_t;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes descriptors 0, 1 and 2 act as pipes to the Java streams that an instance was given. */
final class RedirectedStdio {
  private static final int PIPE_MODE = Libc.S_IFIFO | Libc.S_IRUSR | Libc.S_IWUSR;
  private static final int MOST_READ = 64 * 1024;

  private RedirectedStdio() {}

  static boolean covers(InstanceOptions options, int descriptor) {
    return descriptor == 0 ? options.stdin != null : output(options, descriptor) != null;
  }

  private static @Nullable OutputStream output(InstanceOptions options, int descriptor) {
    return switch (descriptor) {
      case 1 -> options.stdout;
      case 2 -> options.stderr;
      default -> null;
    };
  }

  /** Returns the outcome, or null if it will go to the callback. */
  static @Nullable Object perform(NodeInstance instance, FileCall call, Object callback) {
    InputStream input = call.descriptor() == 0 ? instance.options().stdin : null;
    OutputStream output = output(instance.options(), call.descriptor());
    if (call.operation == Operation.READ && input != null && !Values.isNullish(callback)) {
      readLater(instance, input, call.buffers, callback);
      return null;
    }
    return switch (call.operation) {
      case READ -> input == null ? Uv.UV_EBADF : read(input, call.buffers);
      case WRITE -> output == null ? Uv.UV_EBADF : write(output, call.buffers);
      case FSTAT -> pipeStatus(instance.js(), call.exact);
      case CLOSE -> 0; // The stream is the embedder's to close.
      default -> Uv.UV_EINVAL;
    };
  }

  private static void readLater(
      NodeInstance instance, InputStream input, List<MemorySegment> buffers, Object callback) {
    AsyncResource resource = instance.callbacks().newResource("FSREQCALLBACK", callback);
    instance.hold();
    Thread.ofPlatform()
        .daemon()
        .name("gangway-stdin-read")
        .start(
            () -> {
              int outcome = read(input, buffers);
              instance.post(
                  () -> {
                    instance.release();
                    instance
                        .callbacks()
                        .run(resource, () -> instance.js().call(callback, null, outcome));
                    instance.callbacks().destroy(resource);
                  });
            });
  }

  private static int read(InputStream input, List<MemorySegment> buffers) {
    long room = 0;
    for (MemorySegment buffer : buffers) {
      room += buffer.byteSize();
    }
    byte[] bytes = new byte[(int) Math.min(room, MOST_READ)];
    int count;
    try {
      count = Math.max(input.read(bytes), 0);
    } catch (IOException | RuntimeException failed) {
      return Uv.UV_EIO;
    }
    int copied = 0;
    for (MemorySegment buffer : buffers) {
      int length = (int) Math.min(buffer.byteSize(), count - copied);
      MemorySegment.copy(bytes, copied, buffer, ValueLayout.JAVA_BYTE, 0, length);
      copied += length;
    }
    return count;
  }

  private static long write(OutputStream output, List<MemorySegment> buffers) {
    long count = 0;
    try {
      for (MemorySegment buffer : buffers) {
        output.write(buffer.toArray(ValueLayout.JAVA_BYTE));
        count += buffer.byteSize();
      }
      output.flush();
    } catch (IOException | RuntimeException failed) {
      return Uv.UV_EIO;
    }
    return count;
  }

  private static Object pipeStatus(Js js, boolean bigInts) {
    try (Scratch scratch = new Scratch()) {
      long stat = scratch.allocate(uv_stat_t.SIZE);
      uv_stat_t.st_mode(stat, PIPE_MODE);
      uv_stat_t.st_nlink(stat, 1);
      return StatFields.ofFile(js, stat, bigInts);
    }
  }
}
