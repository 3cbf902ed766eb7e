package dev.gangway.internal.bindings.fs;

/** The {@code uv_fs_*} functions. {@link FileCall} has the arguments of each. */
enum Operation {
  ACCESS,
  CHMOD,
  CHOWN,
  CLOSE,
  CLOSEDIR,
  COPYFILE,
  FCHMOD,
  FCHOWN,
  FDATASYNC,
  FSTAT,
  FSYNC,
  FTRUNCATE,
  FUTIME,
  LCHOWN,
  LINK,
  LSTAT,
  LUTIME,
  MKDIR,
  MKDTEMP,
  OPEN,
  OPENDIR,
  READ,
  READDIR,
  READLINK,
  REALPATH,
  RENAME,
  RMDIR,
  SCANDIR,
  STAT,
  STATFS,
  SYMLINK,
  UNLINK,
  UTIME,
  WRITE;

  /** Tells whether the first argument is a descriptor. */
  boolean isOnDescriptor() {
    return switch (this) {
      case CLOSE, FCHMOD, FCHOWN, FDATASYNC, FSTAT, FSYNC, FTRUNCATE, FUTIME, READ, WRITE -> true;
      default -> false;
    };
  }
}
