package dev.gangway.benchmarks.soak;

import dev.gangway.JsValue;
import dev.gangway.NodeRuntime;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Runs one scenario, prints its figures and conditions, and exits with 1 if it missed any. */
public final class Soak {
  private static final int PRINTED_FRAMES = 16;

  /** Whether to run the form that suits CI. */
  final boolean isShort = Boolean.getBoolean("soak.short");

  /** AddressSanitizer holds on to freed memory, so resident memory then says nothing. */
  final boolean isSanitized = Boolean.getBoolean("soak.sanitized");

  private final Path addons = folder("soak.addons");
  private volatile boolean missed;

  private Soak() {}

  public static void main(String[] arguments) {
    Soak soak = new Soak();
    long start = System.nanoTime();
    System.out.println(arguments[0] + (soak.isShort ? " (short)" : ""));
    try {
      switch (arguments[0]) {
        case "memory" -> MemoryScenario.run(soak);
        case "guest" -> GuestScenario.run(soak);
        case "runtimes" -> RuntimesScenario.run(soak);
        case "calls" -> CallsScenario.run(soak);
        case "closes" -> ClosesScenario.run(soak);
        default -> throw new IllegalArgumentException("There is no scenario " + arguments[0]);
      }
    } catch (Throwable thrown) {
      thrown.printStackTrace(System.out);
      Thread.getAllStackTraces().forEach(Soak::printThread);
      soak.check(false, "the scenario runs to its end");
    }
    soak.note("%.1f s in all", secondsSince(start));
    // A runtime that hangs must not keep the verdict from the caller.
    Runtime.getRuntime().halt(soak.missed ? 1 : 0);
  }

  private static void printThread(Thread thread, StackTraceElement[] frames) {
    System.out.println(thread);
    for (int i = 0; i < Math.min(frames.length, PRINTED_FRAMES); i++) {
      System.out.println("    at " + frames[i]);
    }
  }

  private static Path folder(String property) {
    return Path.of(Objects.requireNonNull(System.getProperty(property), property));
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  NodeRuntime open() {
    return builder().build();
  }

  NodeRuntime.Builder builder() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("SOAK_ADDONS", addons.toString());
    return NodeRuntime.builder().root(folder("soak.packages")).environment(environment);
  }

  static JsValue workload(NodeRuntime node, String name) {
    return node.require(folder("soak.workloads").resolve(name + ".cjs").toString());
  }

  JsValue addon(NodeRuntime node, String name) {
    return node.require(addons.resolve(name + ".node").toString());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  void note(String format, Object... values) {
    System.out.println("        " + String.format(Locale.ROOT, format, values));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  void check(boolean holds, String format, Object... values) {
    if (!holds) {
      missed = true;
    }
    System.out.println(
        (holds ? "  ok    " : "  MISS  ") + String.format(Locale.ROOT, format, values));
  }
}
