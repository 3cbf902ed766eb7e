package dev.gangway.internal.bindings.process;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.memory.NativeBuffers;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import dev.gangway.internal.platform.Uv;
import dev.gangway.internal.platform.rusage;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the process is using. */
@Binding("process/usage")
final class UsageBinding {

  private final NodeInstance instance;

  UsageBinding(NodeInstance instance) {
    this.instance = instance;
  }

  @Export
  static long heapTotal() {
    return Runtime.getRuntime().totalMemory();
  }

  @Export
  static long heapUsed() {
    return heapTotal() - Runtime.getRuntime().freeMemory();
  }

  @Export
  static long heapLimit() {
    return Runtime.getRuntime().maxMemory();
  }

  @Export
  static long bufferMemory() {
    return NativeBuffers.bytes();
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
  static long memoryLimit() {
    return Uv.uv_get_constrained_memory();
  }

  @Export
  List<String> activeTypes() {
    return instance.loop().activeTypes();
  }

  @Export
  static String glibcVersion() {
    return Memory.getString(Libc.gnu_get_libc_version());
  }

  /** Returns the members of {@code struct rusage}, which are all longs, in order. */
  @Export
  static List<Long> resourceUsage(int who) {
    try (Scratch scratch = new Scratch()) {
      long usage = scratch.allocate(rusage.SIZE);
      Libc.getrusage(who, usage);
      List<Long> members = new ArrayList<>();
      for (long offset = 0; offset < rusage.SIZE; offset += Long.BYTES) {
        members.add(Memory.getLong(usage + offset));
      }
      return members;
    }
  }

  @Export
  static long residentMemory() {
    try (Scratch scratch = new Scratch()) {
      long result = scratch.allocate(Long.BYTES);
      Uv.uv_resident_set_memory(result);
      return Memory.getLong(result);
    }
  }

  @Export
  static @Nullable String readSystemFile(String path) {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException procIsNotMounted) {
      return null;
    }
  }
}
