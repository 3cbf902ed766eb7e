package dev.gangway.internal.bindings.process;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.group;
import dev.gangway.internal.platform.passwd;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The system calls behind {@code process}. A call that can fail returns a libuv error number.
 * Scripts check that the instance owns the process before they change it.
 */
@Binding("process/control")
final class ControlBinding {

  private final NodeInstance instance;

  ControlBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Constant
  boolean isEmbedded() {
    return !instance.root().options().ownsProcess;
  }

  @Export
  static int parentId() {
    return Uv.uv_os_getppid();
  }

  @Export
  static int kill(int pid, int signal) {
    return Uv.uv_kill(pid, signal);
  }

  @Export
  static int umask(int mask) {
    return Libc.umask(mask);
  }

  @Export
  static void abort() {
    Gw.gw_restore_standard_streams();
    Libc.abort();
  }

  @Export
  static long getuid() {
    return Integer.toUnsignedLong(Libc.getuid());
  }

  @Export
  static int setuid(int id) {
    return Libc.setuid(id);
  }

  @Export
  static long geteuid() {
    return Integer.toUnsignedLong(Libc.geteuid());
  }

  @Export
  static int seteuid(int id) {
    return Libc.seteuid(id);
  }

  @Export
  static long getgid() {
    return Integer.toUnsignedLong(Libc.getgid());
  }

  @Export
  static int setgid(int id) {
    return Libc.setgid(id);
  }

  @Export
  static long getegid() {
    return Integer.toUnsignedLong(Libc.getegid());
  }

  @Export
  static int setegid(int id) {
    return Libc.setegid(id);
  }

  @Export
  static int initgroups(String user, int extraGroup) {
    return Libc.initgroups(user, extraGroup);
  }

  @Export
  int chdir(String path) {
    // Node reads the path as C does.
    int end = path.indexOf('\0');
    if (end >= 0) {
      return chdir(path.substring(0, end));
    }
    boolean isRelative = !path.isEmpty() && !path.startsWith("/");
    boolean owned = instance.options().ownsProcess;
    int status = owned ? Uv.uv_chdir(path) : 0;
    if (status != 0) {
      return status;
    }
    // The final "/." fails for anything but a directory that may be entered.
    String target = owned ? "." : (isRelative ? instance.directory() + "/" : "") + path;
    String inside = target.isEmpty() ? target : target + "/.";
    try {
      NativeFiles.checkAccess(inside, Libc.X_OK);
      instance.setDirectory(NativeFiles.realPath(inside));
      return 0;
    } catch (NativeFiles.Failure failure) {
      return failure.code();
    }
  }

  @Export
  static @Nullable Long userId(String name) {
    long entry = Libc.getpwnam(name);
    return entry == 0 ? null : Integer.toUnsignedLong(passwd.pw_uid(entry));
  }

  @Export
  static @Nullable Long groupId(String name) {
    long entry = Libc.getgrnam(name);
    return entry == 0 ? null : Integer.toUnsignedLong(group.gr_gid(entry));
  }

  @Export
  static List<Long> getgroups() {
    int capacity = Math.max(Libc.getgroups(0, 0), 1);
    try (Scratch scratch = new Scratch()) {
      long ids = scratch.allocate((long) capacity * Integer.BYTES);
      List<Long> groups = new ArrayList<>();
      for (long i = 0, count = Libc.getgroups(capacity, ids); i < count; i++) {
        groups.add(Integer.toUnsignedLong(Memory.getInt(ids + i * Integer.BYTES)));
      }
      return groups;
    }
  }

  @Export
  static int setgroups(@Ts("number[]") Arguments args) {
    try (Scratch scratch = new Scratch()) {
      long ids = scratch.allocate((long) args.count() * Integer.BYTES);
      for (int i = 0; i < args.count(); i++) {
        Memory.putInt(ids + (long) i * Integer.BYTES, args.int32(i));
      }
      return Libc.setgroups(args.count(), ids);
    }
  }
}
