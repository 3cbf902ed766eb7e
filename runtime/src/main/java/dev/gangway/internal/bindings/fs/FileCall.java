package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import dev.gangway.internal.platform.generated.uv_buf_t;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of an {@link Operation}: its arguments on the way in and its result on the way out. */
final class FileCall {
  static final long REQUEST_SIZE = NativeFunction.named("uv_req_size").call(Constants.UV_FS());
  static final NativeFunction CLEAN_UP = NativeFunction.named("uv_fs_req_cleanup");

  private static final NativeFunction RESULT = NativeFunction.named("uv_fs_get_result");
  private static final NativeFunction POINTER = NativeFunction.named("uv_fs_get_ptr");
  private static final int FIRST_ARGUMENT = 2;
  private static final int MOST_WORDS = 5;

  final Operation operation;
  final boolean exact;

  /** Holding these keeps their memory alive while libuv uses it, even if they are detached. */
  final List<MemorySegment> buffers = new ArrayList<>();

  private final NodeInstance instance;
  private final OpenFiles files;
  private final Object[] values;
  private @Nullable Directory directory;

  FileCall(NodeInstance instance, OpenFiles files, Operation operation, Arguments args) {
    this.instance = instance;
    this.files = files;
    this.operation = operation;
    exact = args.bool(1);
    values = args.from(FIRST_ARGUMENT);
    if (operation == Operation.READ || operation == Operation.WRITE) {
      for (Object view : instance.js().elements(values[1])) {
        buffers.add(Bytes.of(view));
      }
    } else if (operation.signature.equals("d")) {
      directory = Values.unwrapOpaque(values[0], Directory.class);
    }
  }

  boolean isOnDescriptor() {
    return operation.signature.charAt(0) == 'i';
  }

  int descriptor() {
    return (int) integer(values[0]);
  }

  Object performNow() {
    try (Scratch scratch = new Scratch()) {
      long request = scratch.allocate(REQUEST_SIZE);
      int status = submit(request, 0);
      return finish(request, status);
    }
  }

  /** Calls libuv, which copies the strings and the list of buffers if it goes on later. */
  int submit(long request, long callback) {
    if (directory != null && !files.isOpen(directory)) {
      return Constants.UV_EBADF();
    }
    try (Scratch scratch = new Scratch()) {
      long[] words = new long[MOST_WORDS];
      int count = 0;
      for (int i = 0; i < operation.signature.length(); i++) {
        char kind = operation.signature.charAt(i);
        words[count++] = word(kind, values[i], scratch);
        if (kind == 'b') {
          words[count++] = buffers.size();
        }
      }
      words[count] = callback;
      if (operation == Operation.CLOSE) {
        OpenFiles.disown(descriptor());
      } else if (operation == Operation.CLOSEDIR) {
        files.closing(Objects.requireNonNull(directory));
      }
      return operation.invoke(instance.loop().address(), request, words);
    }
  }

  private long word(char kind, Object value, Scratch scratch) {
    return switch (kind) {
      case 'p' -> scratch.path(instance, value);
      case 's' -> scratch.text(value);
      case 't' -> Double.doubleToRawLongBits(Values.toDouble(value));
      case 'b' -> bufferList(scratch);
      case 'd' -> Objects.requireNonNull(directory).address;
      default -> integer(value);
    };
  }

  private static long integer(Object value) {
    return Values.isBigInt(value)
        ? Values.toBigInteger(value).longValue()
        : (long) Values.toDouble(value);
  }

  private long bufferList(Scratch scratch) {
    long list = scratch.allocate(uv_buf_t.sizeof() * buffers.size());
    long entry = list;
    for (MemorySegment buffer : buffers) {
      Memory.putLong(entry + uv_buf_t.base$offset(), buffer.address());
      Memory.putLong(entry + uv_buf_t.len$offset(), buffer.byteSize());
      entry += uv_buf_t.sizeof();
    }
    return list;
  }

  /** Returns the outcome for JavaScript, and releases what libuv allocated for the request. */
  Object finish(long request, int status) {
    try {
      long result = status < 0 ? status : RESULT.call(request);
      return result < 0 ? Values.of(result) : Values.of(convert(request, result));
    } finally {
      CLEAN_UP.call(request);
    }
  }

  private Object convert(long request, long result) {
    Js js = instance.js();
    if (operation == Operation.OPEN) {
      files.opened((int) result);
    }
    return switch (operation) {
      case STAT, LSTAT, FSTAT -> StatFields.ofFile(js, POINTER.call(request), exact);
      case STATFS -> StatFields.ofFileSystem(js, POINTER.call(request), exact);
      case READLINK, REALPATH -> Directory.name(POINTER.call(request), exact);
      case MKDTEMP -> Directory.name(NativeFunction.named("uv_fs_get_path").call(request), exact);
      case SCANDIR -> js.newArray(Directory.scanned(request, exact));
      case READDIR -> js.newArray(Objects.requireNonNull(directory).entries(result, exact));
      case OPENDIR -> Values.opaque(files.opened(new Directory(POINTER.call(request))));
      default -> result;
    };
  }
}
