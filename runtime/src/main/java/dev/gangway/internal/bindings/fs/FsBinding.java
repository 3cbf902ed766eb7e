package dev.gangway.internal.bindings.fs;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import org.jspecify.annotations.Nullable;

/**
 * One function for each {@link Operation}: {@code name(done, exact, ...arguments)}. Without a
 * callback it returns the outcome, which is a negative number for an error. {@code exact} asks for
 * BigInts in place of numbers, and for names as one character per byte.
 */
@Binding("fs")
final class FsBinding {
  private static final String DONE = "((outcome: unknown) => void) | undefined";
  private static final String NUMBER = "number | undefined";
  private static final String NAME = "string | " + NUMBER;
  private static final String FIELDS = StatFields.TYPE + " | " + NUMBER;
  private static final String ENTRIES = "(string | number)[] | " + NUMBER;

  private final NodeInstance instance;
  private final OpenFiles files;

  FsBinding(NodeInstance instance) {
    this.instance = instance;
    files = instance.service(OpenFiles.class, OpenFiles::new);
  }

  @Export(NUMBER)
  @Nullable Object access(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int mode) {
    return perform(Operation.ACCESS, done, exact, path, mode);
  }

  @Export(NUMBER)
  @Nullable Object chmod(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int mode) {
    return perform(Operation.CHMOD, done, exact, path, mode);
  }

  @Export(NUMBER)
  @Nullable Object chown(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int uid, int gid) {
    return perform(Operation.CHOWN, done, exact, path, uid, gid);
  }

  @Export(NUMBER)
  @Nullable Object close(@Ts(DONE) Object done, boolean exact, int fd) {
    return perform(Operation.CLOSE, done, exact, fd);
  }

  @Export(NUMBER)
  @Nullable Object closedir(@Ts(DONE) Object done, boolean exact, Directory directory) {
    return perform(Operation.CLOSEDIR, done, exact, directory);
  }

  @Export(NUMBER)
  @Nullable Object copyfile(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object from,
      @Ts(Paths.TYPE) Object to,
      int mode) {
    return perform(Operation.COPYFILE, done, exact, from, to, mode);
  }

  @Export(NUMBER)
  @Nullable Object fchmod(@Ts(DONE) Object done, boolean exact, int fd, int mode) {
    return perform(Operation.FCHMOD, done, exact, fd, mode);
  }

  @Export(NUMBER)
  @Nullable Object fchown(@Ts(DONE) Object done, boolean exact, int fd, int uid, int gid) {
    return perform(Operation.FCHOWN, done, exact, fd, uid, gid);
  }

  @Export(NUMBER)
  @Nullable Object fdatasync(@Ts(DONE) Object done, boolean exact, int fd) {
    return perform(Operation.FDATASYNC, done, exact, fd);
  }

  @Export(FIELDS)
  @Nullable Object fstat(@Ts(DONE) Object done, boolean exact, int fd) {
    return perform(Operation.FSTAT, done, exact, fd);
  }

  @Export(NUMBER)
  @Nullable Object fsync(@Ts(DONE) Object done, boolean exact, int fd) {
    return perform(Operation.FSYNC, done, exact, fd);
  }

  @Export(NUMBER)
  @Nullable Object ftruncate(@Ts(DONE) Object done, boolean exact, int fd, long length) {
    return perform(Operation.FTRUNCATE, done, exact, fd, length);
  }

  @Export(NUMBER)
  @Nullable Object futime(
      @Ts(DONE) Object done, boolean exact, int fd, double accessed, double modified) {
    return perform(Operation.FUTIME, done, exact, fd, accessed, modified);
  }

  @Export(NUMBER)
  @Nullable Object lchown(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int uid, int gid) {
    return perform(Operation.LCHOWN, done, exact, path, uid, gid);
  }

  @Export(NUMBER)
  @Nullable Object link(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object from,
      @Ts(Paths.TYPE) Object to) {
    return perform(Operation.LINK, done, exact, from, to);
  }

  @Export(FIELDS)
  @Nullable Object lstat(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.LSTAT, done, exact, path);
  }

  @Export(NUMBER)
  @Nullable Object lutime(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object path,
      double accessed,
      double modified) {
    return perform(Operation.LUTIME, done, exact, path, accessed, modified);
  }

  @Export(NUMBER)
  @Nullable Object mkdir(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int mode) {
    return perform(Operation.MKDIR, done, exact, path, mode);
  }

  @Export(NAME)
  @Nullable Object mkdtemp(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object template) {
    return perform(Operation.MKDTEMP, done, exact, template);
  }

  @Export(NUMBER)
  @Nullable Object open(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int flags, int mode) {
    return perform(Operation.OPEN, done, exact, path, flags, mode);
  }

  @Export("JavaHandle<'Directory'> | " + NUMBER)
  @Nullable Object opendir(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.OPENDIR, done, exact, path);
  }

  @Export(NUMBER)
  @Nullable Object read(
      @Ts(DONE) Object done,
      boolean exact,
      int fd,
      @Ts("readonly ArrayBufferView[]") Object views,
      long position) {
    return perform(Operation.READ, done, exact, fd, views, position);
  }

  @Export(ENTRIES)
  @Nullable Object readdir(@Ts(DONE) Object done, boolean exact, Directory directory) {
    return perform(Operation.READDIR, done, exact, directory);
  }

  @Export(NAME)
  @Nullable Object readlink(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.READLINK, done, exact, path);
  }

  @Export(NAME)
  @Nullable Object realpath(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.REALPATH, done, exact, path);
  }

  @Export(NUMBER)
  @Nullable Object rename(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object from,
      @Ts(Paths.TYPE) Object to) {
    return perform(Operation.RENAME, done, exact, from, to);
  }

  @Export(NUMBER)
  @Nullable Object rmdir(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.RMDIR, done, exact, path);
  }

  @Export(ENTRIES)
  @Nullable Object scandir(
      @Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path, int flags) {
    return perform(Operation.SCANDIR, done, exact, path, flags);
  }

  @Export(FIELDS)
  @Nullable Object stat(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.STAT, done, exact, path);
  }

  @Export(FIELDS)
  @Nullable Object statfs(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.STATFS, done, exact, path);
  }

  @Export(NUMBER)
  @Nullable Object symlink(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object target,
      @Ts(Paths.TYPE) Object path,
      int flags) {
    return perform(Operation.SYMLINK, done, exact, target, path, flags);
  }

  @Export(NUMBER)
  @Nullable Object unlink(@Ts(DONE) Object done, boolean exact, @Ts(Paths.TYPE) Object path) {
    return perform(Operation.UNLINK, done, exact, path);
  }

  @Export(NUMBER)
  @Nullable Object utime(
      @Ts(DONE) Object done,
      boolean exact,
      @Ts(Paths.TYPE) Object path,
      double accessed,
      double modified) {
    return perform(Operation.UTIME, done, exact, path, accessed, modified);
  }

  @Export(NUMBER)
  @Nullable Object write(
      @Ts(DONE) Object done,
      boolean exact,
      int fd,
      @Ts("readonly ArrayBufferView[]") Object views,
      long position) {
    return perform(Operation.WRITE, done, exact, fd, views, position);
  }

  private @Nullable Object perform(
      Operation operation, Object done, boolean exact, Object... values) {
    FileCall call = new FileCall(instance, files, operation, exact, values);
    if (operation.isOnDescriptor()
        && RedirectedStdio.covers(instance.options(), call.descriptor())) {
      return RedirectedStdio.perform(instance, call, done);
    } else if (!Values.isNullish(done)) {
      return new FileRequest(instance, files, call, done).start();
    }
    return call.performNow();
  }
}
