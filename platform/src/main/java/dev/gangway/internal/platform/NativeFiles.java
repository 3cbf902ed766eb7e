package dev.gangway.internal.platform;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Blocking work on files and descriptors. Files go by their UTF-8 names, which {@code java.io} and
 * {@code java.nio} cannot encode under {@code LANG=C}.
 */
public final class NativeFiles {
  /** In place of a position, reads or writes where the descriptor is. */
  private static final long CURRENT_POSITION = -1;

  private static final int CHUNK_SIZE = 1 << 16;
  private static final int POLL_MILLISECONDS = 100;

  /** What a path leads to, after symbolic links. */
  public enum Type {
    FILE,
    FOLDER,
    OTHER,
    ABSENT
  }

  public record Status(Type type, long size) {}

  /** Tells one open file from another that later gets the same descriptor. */
  public record Identity(long device, long inode) {}

  /** The system refused a call. The message is the reason alone. */
  public static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    private final int code;

    private Failure(int code) {
      super(UvErrors.message(code));
      this.code = code;
    }

    /** A libuv error number. */
    public int code() {
      return code;
    }

    public boolean isMissing() {
      return code == Uv.UV_ENOENT || code == Uv.UV_ENOTDIR;
    }

    /** The module loader meets many missing files, and a script's stack is deep. */
    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private NativeFiles() {}

  private static int checked(int result) throws Failure {
    if (result < 0) {
      throw new Failure(result);
    }
    return result;
  }

  /** C would end the name at a NUL, and so reach another file. */
  private static long name(Scratch scratch, String path) throws Failure {
    checked(path.indexOf('\0') >= 0 ? Uv.UV_EINVAL : 0);
    return scratch.string(path);
  }

  public static Status status(String path) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      checked(Uv.uv_fs_stat(0, request.address(), name(scratch, path), 0));
      return new Status(typeOf(request), uv_stat_t.st_size(request.stat()));
    }
  }

  /** A path that cannot be reached counts as absent. */
  public static Type type(String path) {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      boolean found = path.indexOf('\0') < 0 && Uv.uv_fs_stat(0, request.address(), path, 0) == 0;
      return found ? typeOf(request) : Type.ABSENT;
    }
  }

  private static Type typeOf(FsRequest request) {
    long format = uv_stat_t.st_mode(request.stat()) & Libc.S_IFMT;
    return format == Libc.S_IFREG ? Type.FILE : format == Libc.S_IFDIR ? Type.FOLDER : Type.OTHER;
  }

  public static Identity identify(int descriptor) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      checked(Uv.uv_fs_fstat(0, request.address(), descriptor, 0));
      return new Identity(uv_stat_t.st_dev(request.stat()), uv_stat_t.st_ino(request.stat()));
    }
  }

  /** Fails unless the process has the access that {@code mode}, such as {@code X_OK}, asks for. */
  public static void checkAccess(String path, int mode) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      checked(Uv.uv_fs_access(0, request.address(), name(scratch, path), mode, 0));
    }
  }

  public static String realPath(String path) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      checked(Uv.uv_fs_realpath(0, request.address(), name(scratch, path), 0));
      return Memory.getString(request.found());
    }
  }

  /** Returns the names in a folder, sorted. */
  public static List<String> list(String folder) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      checked(Uv.uv_fs_scandir(0, request.address(), name(scratch, folder), 0, 0));
      List<String> names = new ArrayList<>();
      request.forEachScanned(entry -> names.add(Memory.getString(uv_dirent_t.name(entry))));
      return names;
    }
  }

  /** Returns a descriptor for reading. */
  public static int open(String path) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      return checked(Uv.uv_fs_open(0, request.address(), name(scratch, path), Libc.O_RDONLY, 0, 0));
    }
  }

  /** Reads up to {@code length} bytes into native memory, and returns how many. */
  public static int read(int descriptor, long position, long into, int length) throws Failure {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      long buffer = scratch.allocate(uv_buf_t.SIZE);
      UvBuffers.set(buffer, into, length);
      return checked(Uv.uv_fs_read(0, request.address(), descriptor, buffer, 1, position, 0));
    }
  }

  /** Reads a file of any type to its end. Beyond {@code limit} it fails with {@code UV_EFBIG}. */
  public static byte[] readToEnd(String path, int limit) throws Failure {
    int descriptor = open(path);
    try (Scratch scratch = new Scratch()) {
      long chunk = scratch.allocate(CHUNK_SIZE);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (int count; (count = read(descriptor, CURRENT_POSITION, chunk, CHUNK_SIZE)) > 0; ) {
        checked(bytes.size() > limit - count ? Uv.UV_EFBIG : 0);
        bytes.writeBytes(Memory.getBytes(chunk, count));
      }
      return bytes.toByteArray();
    } finally {
      Libc.close(descriptor);
    }
  }

  /** Reads a whole regular file. Anything else is refused unopened, since a pipe would block. */
  public static byte[] read(String path, int limit) throws IOException {
    Status status = status(path);
    if (status.type() != Type.FILE) {
      throw new IOException("not a regular file");
    }
    if (status.size() > limit) {
      throw new IOException("larger than " + limit + " bytes");
    }
    return readToEnd(path, limit);
  }

  /**
   * Writes every byte, waiting while the descriptor is full unless told to give up.
   *
   * @return 0 or a libuv error number
   */
  public static int writeFully(int descriptor, byte[] bytes, BooleanSupplier giveUp) {
    try (Scratch scratch = new Scratch()) {
      long data = scratch.allocate(bytes.length);
      Memory.putBytes(data, bytes, 0, bytes.length);
      for (int done = 0; done < bytes.length; ) {
        int result = write(descriptor, data + done, bytes.length - done);
        if (result >= 0) {
          done += result;
        } else if (result != Uv.UV_EAGAIN) {
          return result;
        } else if (giveUp.getAsBoolean()) {
          return Uv.UV_ECANCELED;
        } else {
          awaitRoom(descriptor);
        }
      }
      return 0;
    }
  }

  private static int write(int descriptor, long data, int length) {
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      long buffer = scratch.allocate(uv_buf_t.SIZE);
      UvBuffers.set(buffer, data, length);
      return Uv.uv_fs_write(0, request.address(), descriptor, buffer, 1, CURRENT_POSITION, 0);
    }
  }

  private static void awaitRoom(int descriptor) {
    try (Scratch scratch = new Scratch()) {
      long entry = scratch.allocate(pollfd.SIZE);
      pollfd.fd(entry, descriptor);
      pollfd.events(entry, Libc.POLLOUT);
      Libc.poll(entry, 1, POLL_MILLISECONDS);
    }
  }
}
