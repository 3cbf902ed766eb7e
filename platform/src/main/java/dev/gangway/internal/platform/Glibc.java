package dev.gangway.internal.platform;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Explains a C library that Gangway's native libraries cannot load on. */
final class Glibc {
  private Glibc() {}

  /** Returns null on another C library, such as musl. */
  static @Nullable String runningVersion() {
    return DynamicLinker.find(DynamicLinker.PROCESS, "gnu_get_libc_version") == 0
        ? null
        : Memory.getString(Libc.gnu_get_libc_version());
  }

  /** Returns the cause and the remedy, or null if the running version will do. */
  static @Nullable String refusal(@Nullable String running, String floor) {
    if (running != null && Arrays.compare(numbers(running), numbers(floor)) >= 0) {
      return null;
    }
    return "Gangway needs glibc "
        + floor
        + " or newer, and this system has "
        + (running == null
            ? "another C library, such as Alpine's musl. Use an image based on Debian or Ubuntu."
            : running + ". Use a newer release of the system, or a container image of one.");
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\D+")).mapToInt(Integer::parseInt).toArray();
  }
}
