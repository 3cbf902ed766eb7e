package dev.gangway.internal.bindings.os;

import dev.gangway.internal.bindings.fs.Paths;
import dev.gangway.internal.bindings.net.SocketAddresses;
import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.sockaddr;
import dev.gangway.internal.platform.sockaddr_in6;
import dev.gangway.internal.platform.uv_cpu_info_t;
import dev.gangway.internal.platform.uv_cpu_times_s;
import dev.gangway.internal.platform.uv_interface_address_t;
import dev.gangway.internal.platform.uv_passwd_t;
import dev.gangway.internal.platform.uv_utsname_t;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** Facts about the machine. A function that fails returns a negative number. */
@Binding("os")
final class OsBinding {
  private static final int TEXT_CAPACITY = 256;
  private static final int MAC_LENGTH = 6;

  private final Js js;

  OsBinding(NodeInstance instance) {
    js = instance.js();
  }

  @Export
  static int setPriority(int pid, int priority) {
    return Uv.uv_os_setpriority(pid, priority);
  }

  @Export
  static long freeMemory() {
    return Uv.uv_get_free_memory();
  }

  @Export
  static long totalMemory() {
    return Uv.uv_get_total_memory();
  }

  @Export
  static int availableParallelism() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Export("[seconds: number]")
  Object uptime() {
    return doubles(Uv::uv_uptime, 1);
  }

  @Export("number[]")
  Object loadAverages() {
    return doubles(Uv::uv_loadavg, 3);
  }

  @Export(
      "[model: string, speed: number, user: number, nice: number, sys: number, idle: number,"
          + " irq: number][] | number")
  Object processors() {
    try (Scratch scratch = new Scratch()) {
      return new NativeList(Uv::uv_cpu_info, Uv::uv_free_cpu_info, uv_cpu_info_t.SIZE)
          .read(js, OsBinding::processor, scratch);
    }
  }

  @Export(
      "[name: string, address: string, netmask: string, mac: string, internal: boolean,"
          + " scope: number | undefined][] | number")
  Object networkAddresses() {
    try (Scratch scratch = new Scratch()) {
      return new NativeList(
              Uv::uv_interface_addresses,
              Uv::uv_free_interface_addresses,
              uv_interface_address_t.SIZE)
          .read(js, OsBinding::networkAddress, scratch);
    }
  }

  @Export("[system: string, release: string, version: string, machine: string] | number")
  Object uname() {
    try (Scratch scratch = new Scratch()) {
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
  }

  @Export("string | number")
  static Object hostname() {
    try (Scratch scratch = new Scratch()) {
      long name = scratch.allocate(TEXT_CAPACITY);
      long size = scratch.allocate(Long.BYTES);
      Memory.putLong(size, TEXT_CAPACITY);
      int status = Uv.uv_os_gethostname(name, size);
      return status < 0 ? status : Memory.getString(name);
    }
  }

  /** The texts have one character per byte. */
  @Export("[uid: number, gid: number, name: string, home: string, shell: string | null] | number")
  Object user() {
    try (Scratch scratch = new Scratch()) {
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
  }

  /** The priority is in an array, since it may be negative itself. */
  @Export("[priority: number] | number")
  Object priority(int pid) {
    try (Scratch scratch = new Scratch()) {
      long priority = scratch.allocate(Integer.BYTES);
      int status = Uv.uv_os_getpriority(pid, priority);
      return status < 0 ? status : js.newArray(List.of(Memory.getInt(priority)));
    }
  }

  private Object doubles(LongConsumer fill, int count) {
    try (Scratch scratch = new Scratch()) {
      long values = scratch.allocate((long) count * Double.BYTES);
      fill.accept(values);
      List<Object> numbers = new ArrayList<>();
      for (long i = 0; i < count; i++) {
        numbers.add(Memory.getDouble(values + i * Double.BYTES));
      }
      return js.newArray(numbers);
    }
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
