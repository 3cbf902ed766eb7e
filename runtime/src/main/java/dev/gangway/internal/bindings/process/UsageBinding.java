package dev.gangway.internal.bindings.process;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.memory.NativeBuffers;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.layouts.rusage;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Clocks, and what the process is using. */
public final class UsageBinding {
  private static final double NANOS_PER_MILLI = 1e6;

  private UsageBinding() {}

  public static void fillClock(Binding binding) {
    NodeInstance instance = binding.instance();
    long origin = instance.root().startTime();
    binding.function("elapsed", _ -> (System.nanoTime() - origin) / NANOS_PER_MILLI);
    binding.function("nanoseconds", _ -> BigInteger.valueOf(System.nanoTime()));
    binding.value("originSeconds", Math.floorDiv(origin, 1_000_000_000L));
    binding.value("originNanos", Math.floorMod(origin, 1_000_000_000L));
    binding.function("elapsedNanos", _ -> (double) (System.nanoTime() - origin));
    binding.function("idleTime", _ -> instance.loop().idleNanos() / NANOS_PER_MILLI);
    binding.value("instanceStart", (instance.startTime() - origin) / NANOS_PER_MILLI);
    binding.function(
        "loopStart",
        _ ->
            instance.loopStartTime() == 0
                ? -1
                : (instance.loopStartTime() - origin) / NANOS_PER_MILLI);
  }

  public static void fill(Binding binding) {
    Js js = binding.js();
    Runtime jvm = Runtime.getRuntime();
    binding.function("resourceUsage", args -> js.newArray(resourceUsage(args.int32(0))));
    binding.function("residentMemory", _ -> residentMemory());
    binding.function("heapTotal", _ -> jvm.totalMemory());
    binding.function("heapUsed", _ -> jvm.totalMemory() - jvm.freeMemory());
    binding.function("heapLimit", _ -> jvm.maxMemory());
    binding.function("bufferMemory", _ -> NativeBuffers.bytes());
    binding.function("freeMemory", _ -> Uv.uv_get_free_memory());
    binding.function("totalMemory", _ -> Uv.uv_get_total_memory());
    binding.function("memoryLimit", _ -> Uv.uv_get_constrained_memory());
    binding.function("activeTypes", _ -> js.newArray(binding.instance().loop().activeTypes()));
    binding.function("readSystemFile", args -> readSystemFile(args.string(0)));
    binding.function("glibcVersion", _ -> Memory.getString(Libc.gnu_get_libc_version()));
  }

  /** Returns the members of {@code struct rusage}, which are all longs, in order. */
  private static List<Long> resourceUsage(int who) {
    long size = rusage.SIZE;
    long usage = Memory.allocate(size);
    Libc.getrusage(who, usage);
    List<Long> members = new ArrayList<>();
    for (long offset = 0; offset < size; offset += Long.BYTES) {
      members.add(Memory.getLong(usage + offset));
    }
    Memory.free(usage);
    return members;
  }

  private static long residentMemory() {
    long result = Memory.allocate(Long.BYTES);
    Uv.uv_resident_set_memory(result);
    long bytes = Memory.getLong(result);
    Memory.free(result);
    return bytes;
  }

  private static Object readSystemFile(String path) {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException procIsNotMounted) {
      return Values.UNDEFINED;
    }
  }
}
