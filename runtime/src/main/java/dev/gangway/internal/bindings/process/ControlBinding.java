package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The system calls behind {@code process}. A call that can fail returns a libuv error number.
 * Scripts check that the instance owns the process before they change it.
 */
public final class ControlBinding {
  private static final int PATH_MAX = 4096;
  private static final int SEARCH_PERMISSION = 1;

  /** Where {@code struct passwd} has its uid, and {@code struct group} its gid. */
  private static final int ID_OFFSET = 16;

  private ControlBinding() {}

  public static void fill(Binding binding) {
    NodeInstance instance = binding.instance();
    binding.value("isEmbedded", !instance.root().options().ownsProcess);
    binding.function("parentId", _ -> (int) call("uv_os_getppid", 0, 0));
    binding.function("kill", args -> (int) call("uv_kill", args.int32(0), args.int32(1)));
    binding.function("umask", args -> (int) call("umask", args.int32(0), 0));
    binding.function("chdir", args -> changeDirectory(instance, args.string(0)));
    binding.procedure(
        "abort",
        _ -> {
          call("gw_restore_standard_streams", 0, 0);
          call("abort", 0, 0);
        });
    for (String kind : List.of("uid", "euid", "gid", "egid")) {
      binding.function("get" + kind, _ -> Integer.toUnsignedLong((int) call("get" + kind, 0, 0)));
      binding.function("set" + kind, args -> status("set" + kind, args.int64(0), 0));
    }
    binding.function("userId", args -> lookUpId("getpwnam", args.string(0)));
    binding.function("groupId", args -> lookUpId("getgrnam", args.string(0)));
    binding.function("getgroups", _ -> binding.js().newArray(groups()));
    binding.function("setgroups", ControlBinding::setGroups);
    binding.function(
        "initgroups",
        args -> withString(args.string(0), user -> status("initgroups", user, args.int64(1))));
  }

  private static long call(String function, long first, long second) {
    return NativeFunction.named(function).call(first, second);
  }

  /** Calls a libc function that returns -1 and sets errno when it fails. */
  private static int status(String name, long first, long second) {
    NativeFunction function = NativeFunction.named(name);
    return errorOf(() -> (int) function.call(first, second));
  }

  private static int errorOf(LongSupplier call) {
    long errno = call("__errno_location", 0, 0);
    return call.getAsLong() == -1 ? -Memory.getInt(errno) : 0;
  }

  private static long withString(String text, LongUnaryOperator use) {
    long copy = Memory.newString(text);
    try {
      return use.applyAsLong(copy);
    } finally {
      Memory.free(copy);
    }
  }

  private static int changeDirectory(NodeInstance instance, String path) {
    boolean isRelative = !path.isEmpty() && !path.startsWith("/");
    boolean owned = instance.options().ownsProcess;
    if (owned) {
      int status = (int) withString(path, text -> call("uv_chdir", text, 0));
      if (status != 0) {
        return status;
      }
    }
    // The final "/." fails for anything but a directory that may be entered.
    String target = owned ? "." : (isRelative ? instance.directory() + "/" : "") + path;
    String inside = target.isEmpty() ? target : target + "/.";
    long real = Memory.allocate(PATH_MAX);
    try {
      NativeFunction realpath = NativeFunction.named("realpath");
      long status = withString(inside, text -> status("access", text, SEARCH_PERMISSION));
      if (status == 0) {
        status = withString(inside, text -> errorOf(() -> realpath.call(text, real) == 0 ? -1 : 0));
      }
      if (status == 0) {
        instance.setDirectory(Memory.getString(real));
      }
      return (int) status;
    } finally {
      Memory.free(real);
    }
  }

  private static @Nullable Long lookUpId(String function, String name) {
    long entry = withString(name, text -> call(function, text, 0));
    return entry == 0 ? null : Integer.toUnsignedLong(Memory.getInt(entry + ID_OFFSET));
  }

  private static List<Long> groups() {
    int capacity = Math.max((int) call("getgroups", 0, 0), 1);
    long ids = Memory.allocate((long) capacity * Integer.BYTES);
    List<Long> groups = new ArrayList<>();
    for (long i = 0, count = (int) call("getgroups", capacity, ids); i < count; i++) {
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
    int status = status("setgroups", args.count(), ids);
    Memory.free(ids);
    return status;
  }
}
