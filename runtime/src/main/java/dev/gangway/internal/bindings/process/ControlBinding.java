package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Gw;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.layouts.group;
import dev.gangway.internal.platform.layouts.passwd;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The system calls behind {@code process}. A call that can fail returns a libuv error number.
 * Scripts check that the instance owns the process before they change it.
 */
public final class ControlBinding {

  private ControlBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.value("isEmbedded", !instance.root().options().ownsProcess);
    binding.function("parentId", _ -> Uv.uv_os_getppid());
    binding.function("kill", args -> Uv.uv_kill(args.int32(0), args.int32(1)));
    binding.function("umask", args -> Libc.umask(args.int32(0)));
    binding.function("chdir", args -> changeDirectory(instance, args.string(0)));
    binding.procedure(
        "abort",
        _ -> {
          Gw.gw_restore_standard_streams();
          Libc.abort();
        });
    binding.function("getuid", _ -> Integer.toUnsignedLong(Libc.getuid()));
    binding.function("setuid", args -> Libc.setuid(args.int32(0)));
    binding.function("geteuid", _ -> Integer.toUnsignedLong(Libc.geteuid()));
    binding.function("seteuid", args -> Libc.seteuid(args.int32(0)));
    binding.function("getgid", _ -> Integer.toUnsignedLong(Libc.getgid()));
    binding.function("setgid", args -> Libc.setgid(args.int32(0)));
    binding.function("getegid", _ -> Integer.toUnsignedLong(Libc.getegid()));
    binding.function("setegid", args -> Libc.setegid(args.int32(0)));
    binding.function("userId", args -> userId(args.string(0)));
    binding.function("groupId", args -> groupId(args.string(0)));
    binding.function("getgroups", _ -> binding.js().newArray(groups()));
    binding.function("setgroups", ControlBinding::setGroups);
    binding.function("initgroups", args -> Libc.initgroups(args.string(0), args.int32(1)));
  }

  private static int changeDirectory(NodeInstance instance, String path) {
    // Node reads the path as C does.
    int end = path.indexOf('\0');
    if (end >= 0) {
      return changeDirectory(instance, path.substring(0, end));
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

  private static @Nullable Long userId(String name) {
    long entry = Libc.getpwnam(name);
    return entry == 0 ? null : Integer.toUnsignedLong(passwd.pw_uid(entry));
  }

  private static @Nullable Long groupId(String name) {
    long entry = Libc.getgrnam(name);
    return entry == 0 ? null : Integer.toUnsignedLong(group.gr_gid(entry));
  }

  private static List<Long> groups() {
    int capacity = Math.max(Libc.getgroups(0, 0), 1);
    long ids = Memory.allocate((long) capacity * Integer.BYTES);
    List<Long> groups = new ArrayList<>();
    for (long i = 0, count = Libc.getgroups(capacity, ids); i < count; i++) {
      groups.add(Integer.toUnsignedLong(Memory.getInt(ids + i * Integer.BYTES)));
    }
    Memory.free(ids);
    return groups;
  }

  private static int setGroups(Arguments args) {
    long ids = Memory.allocate((long) args.count() * Integer.BYTES);
    for (int i = 0; i < args.count(); i++) {
      Memory.putInt(ids + (long) i * Integer.BYTES, args.int32(i));
    }
    int status = Libc.setgroups(args.count(), ids);
    Memory.free(ids);
    return status;
  }
}
