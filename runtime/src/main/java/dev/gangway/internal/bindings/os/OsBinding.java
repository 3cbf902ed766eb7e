package dev.gangway.internal.bindings.os;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.fs.Directory;
import dev.gangway.internal.bindings.fs.Scratch;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import dev.gangway.internal.platform.generated.Constants;
import dev.gangway.internal.platform.generated.sockaddr;
import dev.gangway.internal.platform.generated.sockaddr_in6;
import dev.gangway.internal.platform.generated.uv_cpu_info_s;
import dev.gangway.internal.platform.generated.uv_cpu_times_s;
import dev.gangway.internal.platform.generated.uv_interface_address_s;
import dev.gangway.internal.platform.generated.uv_passwd_s;
import dev.gangway.internal.platform.generated.uv_utsname_s;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongFunction;

/** Facts about the machine. A function that fails returns a negative number. */
public final class OsBinding {
  private static final int TEXT_CAPACITY = 256;
  private static final int MAC_LENGTH = 6;

  private OsBinding() {}

  public static void fill(Binding binding) {
    Js js = binding.js();
    binding.function("query", args -> query(js, args));
  }

  private static Object query(Js js, Arguments args) {
    try (Scratch scratch = new Scratch()) {
      return switch (args.string(0)) {
        case "uv_os_uname" -> uname(js, scratch);
        case "uv_os_gethostname" -> hostname(scratch);
        case "uv_os_get_passwd" -> user(js, scratch);
        case "uv_os_getpriority" -> priority(js, args.int32(1), scratch);
        case "uv_os_setpriority" -> status("uv_os_setpriority", args.int32(1), args.int32(2));
        case "uv_get_free_memory" -> NativeFunction.named("uv_get_free_memory").call();
        case "uv_get_total_memory" -> NativeFunction.named("uv_get_total_memory").call();
        case "uv_available_parallelism" -> Runtime.getRuntime().availableProcessors();
        case "uv_uptime" -> doubles(js, "uv_uptime", 1, scratch);
        case "uv_loadavg" -> doubles(js, "uv_loadavg", 3, scratch);
        case "uv_cpu_info" ->
            list(js, "cpu_info", uv_cpu_info_s.sizeof(), OsBinding::processor, scratch);
        case "uv_interface_addresses" ->
            list(
                js,
                "interface_addresses",
                uv_interface_address_s.sizeof(),
                entry -> networkAddress(entry, scratch),
                scratch);
        default -> throw new IllegalArgumentException("No such query: " + args.string(0));
      };
    }
  }

  private static int status(String function, long first, long second) {
    return (int) NativeFunction.named(function).call(first, second);
  }

  private static Object uname(Js js, Scratch scratch) {
    long names = scratch.allocate(uv_utsname_s.sizeof());
    int status = status("uv_os_uname", names, 0);
    if (status < 0) {
      return status;
    }
    return js.newArray(
        List.of(
            Memory.getString(names + uv_utsname_s.sysname$offset()),
            Memory.getString(names + uv_utsname_s.release$offset()),
            Memory.getString(names + uv_utsname_s.version$offset()),
            Memory.getString(names + uv_utsname_s.machine$offset())));
  }

  private static Object hostname(Scratch scratch) {
    long name = scratch.allocate(TEXT_CAPACITY);
    long size = scratch.allocate(Long.BYTES);
    Memory.putLong(size, TEXT_CAPACITY);
    int status = status("uv_os_gethostname", name, size);
    return status < 0 ? status : Memory.getString(name);
  }

  /** The texts have one character per byte. */
  private static Object user(Js js, Scratch scratch) {
    long user = scratch.allocate(uv_passwd_s.sizeof());
    int status = status("uv_os_get_passwd", user, 0);
    if (status < 0) {
      return status;
    }
    List<Object> fields = new ArrayList<>();
    fields.add(Memory.getLong(user + uv_passwd_s.uid$offset()));
    fields.add(Memory.getLong(user + uv_passwd_s.gid$offset()));
    long[] texts = {
      uv_passwd_s.username$offset(), uv_passwd_s.homedir$offset(), uv_passwd_s.shell$offset()
    };
    for (long offset : texts) {
      long text = Memory.getLong(user + offset);
      fields.add(text == 0 ? Values.NULL : Directory.name(text, true));
    }
    NativeFunction.named("uv_os_free_passwd").call(user);
    return js.newArray(fields);
  }

  /** The priority is in an array, since it may be negative itself. */
  private static Object priority(Js js, int pid, Scratch scratch) {
    long priority = scratch.allocate(Integer.BYTES);
    int status = status("uv_os_getpriority", pid, priority);
    return status < 0 ? status : js.newArray(List.of(Memory.getInt(priority)));
  }

  private static Object doubles(Js js, String function, int count, Scratch scratch) {
    long values = scratch.allocate((long) count * Double.BYTES);
    NativeFunction.named(function).call(values);
    List<Object> numbers = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      numbers.add(Memory.getDouble(values + i * Double.BYTES));
    }
    return js.newArray(numbers);
  }

  /** Reads an array that {@code uv_NAME} allocates and {@code uv_free_NAME} frees. */
  private static Object list(
      Js js, String name, long entrySize, LongFunction<List<Object>> fields, Scratch scratch) {
    long arrayOut = scratch.allocate(Long.BYTES);
    long countOut = scratch.allocate(Integer.BYTES);
    int status = status("uv_" + name, arrayOut, countOut);
    if (status < 0) {
      return status;
    }
    long array = Memory.getLong(arrayOut);
    int count = Memory.getInt(countOut);
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      entries.add(js.newArray(fields.apply(array + i * entrySize)));
    }
    NativeFunction.named("uv_free_" + name).call(array, count);
    return js.newArray(entries);
  }

  private static List<Object> processor(long cpu) {
    long times = cpu + uv_cpu_info_s.cpu_times$offset();
    return List.of(
        Memory.getString(Memory.getLong(cpu + uv_cpu_info_s.model$offset())),
        Memory.getInt(cpu + uv_cpu_info_s.speed$offset()),
        Memory.getLong(times + uv_cpu_times_s.user$offset()),
        Memory.getLong(times + uv_cpu_times_s.nice$offset()),
        Memory.getLong(times + uv_cpu_times_s.sys$offset()),
        Memory.getLong(times + uv_cpu_times_s.idle$offset()),
        Memory.getLong(times + uv_cpu_times_s.irq$offset()));
  }

  private static List<Object> networkAddress(long entry, Scratch scratch) {
    long address = entry + uv_interface_address_s.address$offset();
    boolean isV6 = Memory.getChar(address + sockaddr.sa_family$offset()) == Constants.AF_INET6();
    byte[] mac = Memory.getBytes(entry + uv_interface_address_s.phys_addr$offset(), MAC_LENGTH);
    return List.of(
        Memory.getString(Memory.getLong(entry + uv_interface_address_s.name$offset())),
        addressText(address, isV6, scratch),
        addressText(entry + uv_interface_address_s.netmask$offset(), isV6, scratch),
        HexFormat.ofDelimiter(":").formatHex(mac),
        Memory.getInt(entry + uv_interface_address_s.is_internal$offset()) != 0,
        isV6 ? Memory.getInt(address + sockaddr_in6.sin6_scope_id$offset()) : Values.UNDEFINED);
  }

  private static String addressText(long address, boolean isV6, Scratch scratch) {
    long text = scratch.allocate(TEXT_CAPACITY);
    NativeFunction.named(isV6 ? "uv_ip6_name" : "uv_ip4_name").call(address, text, TEXT_CAPACITY);
    return Memory.getString(text);
  }
}
