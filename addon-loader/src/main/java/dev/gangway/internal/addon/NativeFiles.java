package dev.gangway.internal.addon;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import dev.gangway.internal.platform.generated.uv_dirent_s;
import dev.gangway.internal.platform.generated.uv_stat_t;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads files by their UTF-8 names, which {@code java.io} and {@code java.nio} cannot encode under
 * {@code LANG=C}. The calls are libuv's blocking ones, because they return their error.
 */
public final class NativeFiles {
  /** What a path leads to, after symbolic links. */
  public enum Type {
    FILE,
    FOLDER,
    OTHER,
    ABSENT
  }

  /** The system refused a call. The message is the reason alone. */
  public static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    private final int code;

    private Failure(int code) {
      super(Memory.getString(NativeFunction.named("uv_strerror").call(code)));
      this.code = code;
    }

    public boolean isMissing() {
      return code == -ENOENT || code == -ENOTDIR;
    }
  }

  private static final int ENOENT = 2;
  private static final int ENOTDIR = 20;
  private static final int EINVAL = 22;
  private static final long TYPE_MASK = 0xf000;
  private static final long REGULAR = 0x8000;
  private static final long DIRECTORY = 0x4000;

  private static final long REQUEST_SIZE =
      NativeFunction.named("uv_req_size").call(Constants.UV_FS());
  private static final NativeFunction CLEAN_UP = NativeFunction.named("uv_fs_req_cleanup");
  private static final NativeFunction STAT = NativeFunction.named("uv_fs_stat");
  private static final NativeFunction STAT_RESULT = NativeFunction.named("uv_fs_get_statbuf");
  private static final NativeFunction OPEN = NativeFunction.named("uv_fs_open");

  private NativeFiles() {}

  record Status(Type type, long size) {}

  static Status status(String path) throws Failure {
    try (Request request = new Request(path)) {
      request.run(STAT);
      long status = STAT_RESULT.call(request.address);
      long mode = Memory.getLong(status + uv_stat_t.st_mode$offset()) & TYPE_MASK;
      Type type = mode == REGULAR ? Type.FILE : mode == DIRECTORY ? Type.FOLDER : Type.OTHER;
      return new Status(type, Memory.getLong(status + uv_stat_t.st_size$offset()));
    }
  }

  /** A path that cannot be reached counts as absent. */
  public static Type type(String path) {
    try {
      return status(path).type();
    } catch (Failure unreachable) {
      return Type.ABSENT;
    }
  }

  /** Returns a descriptor for reading. */
  static int open(String path) throws Failure {
    try (Request request = new Request(path)) {
      return request.run(OPEN);
    }
  }

  public static String realPath(String path) throws Failure {
    try (Request request = new Request(path)) {
      request.run(NativeFunction.named("uv_fs_realpath"));
      return Memory.getString(NativeFunction.named("uv_fs_get_ptr").call(request.address));
    }
  }

  /** Returns the names in a folder, sorted. */
  public static List<String> list(String folder) throws Failure {
    NativeFunction next = NativeFunction.named("uv_fs_scandir_next");
    long entry = Memory.allocate(uv_dirent_s.sizeof());
    try (Request request = new Request(folder)) {
      request.run(NativeFunction.named("uv_fs_scandir"));
      List<String> names = new ArrayList<>();
      while ((int) next.call(request.address, entry) == 0) {
        names.add(Memory.getString(Memory.getLong(entry + uv_dirent_s.name$offset())));
      }
      return names;
    } finally {
      Memory.free(entry);
    }
  }

  /** Reads a whole regular file of at most {@code limit} bytes. */
  public static byte[] read(String path, int limit) throws IOException {
    Status status = status(path);
    if (status.type() != Type.FILE) {
      throw new IOException("not a regular file");
    }
    if (status.size() > limit) {
      throw new IOException("larger than " + limit + " bytes");
    }
    try (FileSource source = new FileSource(open(path), status.size())) {
      return source.read(0, (int) status.size());
    }
  }

  /** One blocking call on a path, whose further arguments are all zero. */
  private static final class Request implements AutoCloseable {
    private final long address;
    private final long path;

    Request(String path) throws Failure {
      if (path.indexOf('\0') >= 0) {
        throw new Failure(-EINVAL);
      }
      this.address = Memory.allocate(REQUEST_SIZE);
      this.path = Memory.newString(path);
    }

    int run(NativeFunction function) throws Failure {
      int result = (int) function.call(0, address, path);
      if (result < 0) {
        throw new Failure(result);
      }
      return result;
    }

    @Override
    public void close() {
      CLEAN_UP.call(address);
      Memory.free(address);
      Memory.free(path);
    }
  }
}
