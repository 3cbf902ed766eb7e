package dev.gangway.benchmarks.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What this process holds, as Linux and the JVM count it. */
record Usage(List<String> threads, int descriptors, double residentMib, double heapMib) {
  /** Pools that the JVM and its compiler grow and shrink by themselves. */
  private static final List<String> ELASTIC =
      List.of("C1 Comp", "C2 Comp", "GC Thread", "G1 ", "JVMCI", "ForkJoinPool", "VirtualThread");

  private static final int SETTLE_SECONDS = 30;

  static Usage measure() throws IOException {
    Runtime jvm = Runtime.getRuntime();
    double heap = Double.MAX_VALUE;
    // The serial collector leaves some garbage in place, except in every fourth collection.
    for (int i = 0; i < 4; i++) {
      System.gc();
      heap = Math.min(heap, (jvm.totalMemory() - jvm.freeMemory()) / (double) (1 << 20));
    }
    return new Usage(threadNames(), list("/proc/self/fd").size(), statusMib("VmRSS:"), heap);
  }

  /** Measures once the threads of closed runtimes have had time to end. */
  static Usage atRest() throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (threadNames().stream().anyMatch(Usage::belongsToRuntime)
        && Soak.secondsSince(start) < SETTLE_SECONDS) {
      Thread.sleep(50);
    }
    return measure();
  }

  private static boolean belongsToRuntime(String thread) {
    return thread.startsWith("gangway-keeper") || thread.startsWith("Truffle");
  }

  static double peakResidentMib() throws IOException {
    return statusMib("VmHWM:");
  }

  /** Checks that there are no more threads and descriptors than there were. */
  void checkReturnedTo(Usage start, Soak soak) {
    List<String> added = new ArrayList<>(threads);
    start.threads.forEach(added::remove);
    soak.check(
        added.isEmpty() && threads.stream().noneMatch(Usage::belongsToRuntime),
        "threads: %d after warm-up, %d at the end%s",
        start.threads.size(),
        threads.size(),
        added.isEmpty() ? "" : ", among them " + added);
    soak.check(
        descriptors <= start.descriptors,
        "descriptors: %d after warm-up, %d at the end",
        start.descriptors,
        descriptors);
  }

  private static List<Path> list(String folder) throws IOException {
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      return entries.toList();
    }
  }

  private static List<String> threadNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path task : list("/proc/self/task")) {
      try {
        String name = Files.readString(task.resolve("comm")).strip();
        if (ELASTIC.stream().noneMatch(name::startsWith)) {
          names.add(name);
        }
      } catch (IOException ended) {
        // A thread that has just ended counts for nothing.
      }
    }
    return names;
  }

  private static double statusMib(String field) throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith(field)) {
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
      }
    }
    throw new IOException("/proc/self/status has no " + field);
  }
}
