package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads files through C, since Java cannot name a non-ASCII path under {@code LANG=C}. */
final class SourceFiles {
  private static final int MISSING = 0;
  private static final int FILE = 1;
  private static final int DIRECTORY = 2;

  private static final int CHUNK_SIZE = 1 << 16;

  /** The engine's longest string. An endless file, such as /dev/zero, stops here. */
  private static final int MAX_SIZE = 536_870_888;

  private static final NativeFunction ACCESS = NativeFunction.named("access");
  private static final NativeFunction REALPATH = NativeFunction.named("realpath");
  private static final NativeFunction FREE = NativeFunction.named("free");
  private static final NativeFunction CLOSE = NativeFunction.named("close");
  private static final NativeFunction OPEN = NativeFunction.named("uv_fs_open");
  private static final NativeFunction READ = NativeFunction.named("uv_fs_read");
  private static final NativeFunction CLEAN_UP = NativeFunction.named("uv_fs_req_cleanup");
  private static final long REQUEST_SIZE =
      NativeFunction.named("uv_req_size").call(Constants.UV_FS());

  private SourceFiles() {}

  static int kindOf(String path) {
    if (!exists(path)) {
      return MISSING;
    }
    // Only a directory can be named with a trailing slash.
    return exists(path + "/") ? DIRECTORY : FILE;
  }

  private static boolean exists(String path) {
    if (path.indexOf('\0') >= 0) {
      return false;
    }
    long name = Memory.newString(path);
    try {
      return (int) ACCESS.call(name, 0) == 0;
    } finally {
      Memory.free(name);
    }
  }

  static @Nullable String realPath(String path) {
    long name = Memory.newString(path);
    long real = REALPATH.call(name, 0);
    try {
      return real == 0 ? null : Memory.getString(real);
    } finally {
      FREE.call(real);
      Memory.free(name);
    }
  }

  /** Returns the file's bytes, or libuv's error number. */
  static Object read(String path) {
    if (path.indexOf('\0') >= 0) {
      return Constants.UV_ENOENT();
    }
    long name = Memory.newString(path);
    long request = Memory.allocate(REQUEST_SIZE);
    try {
      int descriptor = (int) OPEN.call(0, request, name, 0, 0, 0);
      CLEAN_UP.call(request);
      return descriptor < 0 ? descriptor : readAndClose(path, descriptor, request);
    } finally {
      Memory.free(request);
      Memory.free(name);
    }
  }

  private static Object readAndClose(String path, int descriptor, long request) {
    // A uv_buf_t, which is an address and a length, followed by the memory that it describes.
    long buffer = Memory.allocate(2L * Long.BYTES + CHUNK_SIZE);
    long chunk = buffer + 2L * Long.BYTES;
    Memory.putLong(buffer, chunk);
    Memory.putLong(buffer + Long.BYTES, CHUNK_SIZE);
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      while (true) {
        int count = (int) READ.call(0, request, descriptor, buffer, 1, -1, 0);
        CLEAN_UP.call(request);
        if (count <= 0) {
          return count < 0 ? count : bytes.toByteArray();
        } else if (bytes.size() > MAX_SIZE - count) {
          throw Thrown.error(
              "ERR_STRING_TOO_LONG", path + " is too large to load: over " + MAX_SIZE + " bytes");
        }
        bytes.writeBytes(Memory.getBytes(chunk, count));
      }
    } finally {
      Memory.free(buffer);
      CLOSE.call(descriptor);
    }
  }
}
