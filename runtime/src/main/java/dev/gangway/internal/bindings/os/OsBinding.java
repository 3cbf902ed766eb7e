package dev.gangway.internal.bindings.os;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.fs.Paths;
import dev.gangway.internal.bindings.net.SocketAddresses;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.layouts.sockaddr;
import dev.gangway.internal.platform.layouts.sockaddr_in6;
import dev.gangway.internal.platform.layouts.uv_cpu_info_t;
import dev.gangway.internal.platform.layouts.uv_cpu_times_s;
import dev.gangway.internal.platform.layouts.uv_interface_address_t;
import dev.gangway.internal.platform.layouts.uv_passwd_t;
import dev.gangway.internal.platform.layouts.uv_utsname_t;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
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
        case "uv_os_setpriority" -> Uv.uv_os_setpriority(args.int32(1), args.int32(2));
        case "uv_get_free_memory" -> Uv.uv_get_free_memory();
        case "uv_get_total_memory" -> Uv.uv_get_total_memory();
        case "uv_available_parallelism" -> Runtime.getRuntime().availableProcessors();
        case "uv_uptime" -> doubles(js, Uv::uv_uptime, 1, scratch);
        case "uv_loadavg" -> doubles(js, Uv::uv_loadavg, 3, scratch);
        case "uv_cpu_info" ->
            new NativeList(Uv::uv_cpu_info, Uv::uv_free_cpu_info, uv_cpu_info_t.SIZE)
                .read(js, OsBinding::processor, scratch);
        case "uv_interface_addresses" ->
            new NativeList(
                    Uv::uv_interface_addresses,
                    Uv::uv_free_interface_addresses,
                    uv_interface_address_t.SIZE)
                .read(js, OsBinding::networkAddress, scratch);
        default -> throw new IllegalArgumentException("No such query: " + args.string(0));
      };
    }
  }

  private static Object uname(Js js, Scratch scratch) {
    long names = scratch.allocate(uv_utsname_t.SIZE);
    int status = Uv.uv_os_uname(names);
    if (status < 0) {
      return status;
    }
    return js.newArray(
        List.of(
            Memory.getString(names + uv_utsname_t.SYSNAME),
            Memory.getString(names + uv_utsname_t.RELEASE),
            Memory.getString(names + uv_utsname_t.VERSION),
            Memory.getString(names + uv_utsname_t.MACHINE)));
  }

  private static Object hostname(Scratch scratch) {
    long name = scratch.allocate(TEXT_CAPACITY);
    long size = scratch.allocate(Long.BYTES);
    Memory.putLong(size, TEXT_CAPACITY);
    int status = Uv.uv_os_gethostname(name, size);
    return status < 0 ? status : Memory.getString(name);
  }

  /** The texts have one character per byte. */
  private static Object user(Js js, Scratch scratch) {
    long user = scratch.allocate(uv_passwd_t.SIZE);
    int status = Uv.uv_os_get_passwd(user);
    if (status < 0) {
      return status;
    }
    List<Object> fields = new ArrayList<>();
    fields.add(uv_passwd_t.uid(user));
    fields.add(uv_passwd_t.gid(user));
    long[] texts = {uv_passwd_t.USERNAME, uv_passwd_t.HOMEDIR, uv_passwd_t.SHELL};
    for (long offset : texts) {
      long text = Memory.getLong(user + offset);
      fields.add(text == 0 ? Values.NULL : Paths.read(text, true));
    }
    Uv.uv_os_free_passwd(user);
    return js.newArray(fields);
  }

  /** The priority is in an array, since it may be negative itself. */
  private static Object priority(Js js, int pid, Scratch scratch) {
    long priority = scratch.allocate(Integer.BYTES);
    int status = Uv.uv_os_getpriority(pid, priority);
    return status < 0 ? status : js.newArray(List.of(Memory.getInt(priority)));
  }

  private static Object doubles(Js js, LongConsumer fill, int count, Scratch scratch) {
    long values = scratch.allocate((long) count * Double.BYTES);
    fill.accept(values);
    List<Object> numbers = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      numbers.add(Memory.getDouble(values + i * Double.BYTES));
    }
    return js.newArray(numbers);
  }

  /** An array that one libuv function allocates and another frees. */
  private record NativeList(Lister list, Freer free, long entrySize) {
    interface Lister {
      int list(long arrayOut, long countOut);
    }

    interface Freer {
      void free(long array, int count);
    }

    Object read(Js js, LongFunction<List<Object>> fields, Scratch scratch) {
      long arrayOut = scratch.allocate(Long.BYTES);
      long countOut = scratch.allocate(Integer.BYTES);
      int status = list.list(arrayOut, countOut);
      if (status < 0) {
        return status;
      }
      long array = Memory.getLong(arrayOut);
      int count = Memory.getInt(countOut);
      List<Object> entries = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        entries.add(js.newArray(fields.apply(array + i * entrySize)));
      }
      free.free(array, count);
      return js.newArray(entries);
    }
  }

  private static List<Object> processor(long cpu) {
    long times = cpu + uv_cpu_info_t.CPU_TIMES;
    return List.of(
        Memory.getString(uv_cpu_info_t.model(cpu)),
        uv_cpu_info_t.speed(cpu),
        uv_cpu_times_s.user(times),
        uv_cpu_times_s.nice(times),
        uv_cpu_times_s.sys(times),
        uv_cpu_times_s.idle(times),
        uv_cpu_times_s.irq(times));
  }

  private static List<Object> networkAddress(long entry) {
    long address = entry + uv_interface_address_t.ADDRESS;
    boolean isV6 = sockaddr.sa_family(address) == Libc.AF_INET6;
    byte[] mac = Memory.getBytes(entry + uv_interface_address_t.PHYS_ADDR, MAC_LENGTH);
    return List.of(
        Memory.getString(uv_interface_address_t.name(entry)),
        SocketAddresses.ip(address, isV6),
        SocketAddresses.ip(entry + uv_interface_address_t.NETMASK, isV6),
        HexFormat.ofDelimiter(":").formatHex(mac),
        uv_interface_address_t.is_internal(entry) != 0,
        isV6 ? sockaddr_in6.sin6_scope_id(address) : Values.UNDEFINED);
  }
}
