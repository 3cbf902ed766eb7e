package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.FsRequest;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.UvBuffers;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of an {@link Operation}: its arguments on the way in and its result on the way out. */
final class FileCall {

  final Operation operation;
  final boolean exact;

  /** Holding these keeps their memory alive while libuv uses it, even if they are detached. */
  final List<MemorySegment> buffers = new ArrayList<>();

  private final NodeInstance instance;
  private final OpenFiles files;
  private final Object[] values;
  private @Nullable Directory directory;

  /** Holds the arguments while they are submitted. */
  private final Scratch scratch = new Scratch();

  FileCall(
      NodeInstance instance, OpenFiles files, Operation operation, boolean exact, Object[] values) {
    this.instance = instance;
    this.files = files;
    this.operation = operation;
    this.exact = exact;
    this.values = values;
    if (operation == Operation.READ || operation == Operation.WRITE) {
      for (Object view : instance.js().elements(values[1])) {
        buffers.add(Bytes.of(view));
      }
    } else if (operation == Operation.READDIR || operation == Operation.CLOSEDIR) {
      directory = (Directory) values[0];
    }
  }

  int descriptor() {
    return int32(0);
  }

  Object performNow() {
    try (Scratch memory = new Scratch();
        FsRequest request = FsRequest.blocking(memory)) {
      int status = submit(request, 0);
      return status < 0 ? status : outcome(request);
    }
  }

  /** Calls libuv, which copies the strings and the list of buffers if it goes on later. */
  int submit(FsRequest request, long done) {
    if (directory != null && !files.isOpen(directory)) {
      return Uv.UV_EBADF;
    } else if (operation == Operation.CLOSE) {
      OpenFiles.disown(descriptor());
    } else if (operation == Operation.CLOSEDIR) {
      files.closing(directory());
    }
    try (scratch) {
      return invoke(instance.loop().address(), request.address(), done);
    }
  }

  private int invoke(long loop, long request, long done) {
    return switch (operation) {
      case ACCESS -> Uv.uv_fs_access(loop, request, path(0), int32(1), done);
      case CHMOD -> Uv.uv_fs_chmod(loop, request, path(0), int32(1), done);
      case CHOWN -> Uv.uv_fs_chown(loop, request, path(0), int32(1), int32(2), done);
      case CLOSE -> Uv.uv_fs_close(loop, request, descriptor(), done);
      case CLOSEDIR -> Uv.uv_fs_closedir(loop, request, directory().address, done);
      case COPYFILE -> Uv.uv_fs_copyfile(loop, request, path(0), path(1), int32(2), done);
      case FCHMOD -> Uv.uv_fs_fchmod(loop, request, descriptor(), int32(1), done);
      case FCHOWN -> Uv.uv_fs_fchown(loop, request, descriptor(), int32(1), int32(2), done);
      case FDATASYNC -> Uv.uv_fs_fdatasync(loop, request, descriptor(), done);
      case FSTAT -> Uv.uv_fs_fstat(loop, request, descriptor(), done);
      case FSYNC -> Uv.uv_fs_fsync(loop, request, descriptor(), done);
      case FTRUNCATE -> Uv.uv_fs_ftruncate(loop, request, descriptor(), int64(1), done);
      case FUTIME -> Uv.uv_fs_futime(loop, request, descriptor(), time(1), time(2), done);
      case LCHOWN -> Uv.uv_fs_lchown(loop, request, path(0), int32(1), int32(2), done);
      case LINK -> Uv.uv_fs_link(loop, request, path(0), path(1), done);
      case LSTAT -> Uv.uv_fs_lstat(loop, request, path(0), done);
      case LUTIME -> Uv.uv_fs_lutime(loop, request, path(0), time(1), time(2), done);
      case MKDIR -> Uv.uv_fs_mkdir(loop, request, path(0), int32(1), done);
      case MKDTEMP -> Uv.uv_fs_mkdtemp(loop, request, path(0), done);
      case OPEN -> Uv.uv_fs_open(loop, request, path(0), int32(1), int32(2), done);
      case OPENDIR -> Uv.uv_fs_opendir(loop, request, path(0), done);
      case READ ->
          Uv.uv_fs_read(loop, request, descriptor(), bufferList(), buffers.size(), int64(2), done);
      case READDIR -> Uv.uv_fs_readdir(loop, request, directory().address, done);
      case READLINK -> Uv.uv_fs_readlink(loop, request, path(0), done);
      case REALPATH -> Uv.uv_fs_realpath(loop, request, path(0), done);
      case RENAME -> Uv.uv_fs_rename(loop, request, path(0), path(1), done);
      case RMDIR -> Uv.uv_fs_rmdir(loop, request, path(0), done);
      case SCANDIR -> Uv.uv_fs_scandir(loop, request, path(0), int32(1), done);
      case STAT -> Uv.uv_fs_stat(loop, request, path(0), done);
      case STATFS -> Uv.uv_fs_statfs(loop, request, path(0), done);
      case SYMLINK ->
          Uv.uv_fs_symlink(
              loop, request, Paths.verbatim(scratch, values[0]), path(1), int32(2), done);
      case UNLINK -> Uv.uv_fs_unlink(loop, request, path(0), done);
      case UTIME -> Uv.uv_fs_utime(loop, request, path(0), time(1), time(2), done);
      case WRITE ->
          Uv.uv_fs_write(loop, request, descriptor(), bufferList(), buffers.size(), int64(2), done);
    };
  }

  private long path(int index) {
    return Paths.resolved(scratch, instance, values[index]);
  }

  private int int32(int index) {
    return (int) values[index];
  }

  private long int64(int index) {
    return (long) values[index];
  }

  /** In seconds. */
  private double time(int index) {
    return (double) values[index];
  }

  private long bufferList() {
    return UvBuffers.list(scratch, buffers, 0);
  }

  private Directory directory() {
    return Objects.requireNonNull(directory);
  }

  /** Returns what JavaScript gets of a request that has ended. */
  Object outcome(FsRequest request) {
    long result = request.result();
    return result < 0 ? Values.of(result) : Values.of(convert(request, result));
  }

  private Object convert(FsRequest request, long result) {
    Js js = instance.js();
    if (operation == Operation.OPEN) {
      files.opened((int) result);
    }
    return switch (operation) {
      case STAT, LSTAT, FSTAT -> StatFields.ofFile(js, request.stat(), exact);
      case STATFS -> StatFields.ofFileSystem(js, request.found(), exact);
      case READLINK, REALPATH -> Paths.read(request.found(), exact);
      case MKDTEMP -> Paths.read(request.path(), exact);
      case SCANDIR -> js.newArray(Directory.scanned(request, exact));
      case READDIR -> js.newArray(directory().entries(result, exact));
      case OPENDIR -> Values.opaque(files.opened(new Directory(request.found())));
      default -> result;
    };
  }
}
