package dev.gangway.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.Libc;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Lets HotSpot's optimising compiler yield to the program, to the quick compiler and to Graal.
 *
 * <p>It has a backlog for the first seconds of every run. With few cores it would take its share of
 * them from threads that the program is waiting for.
 */
final class CompilerPriority {
  private static final int FEW_CORES = 3;
  private static final int NICENESS = 10;

  private CompilerPriority() {}

  static void lower() {
    String[] threads = new File("/proc/self/task").list();
    if (threads == null || Runtime.getRuntime().availableProcessors() > FEW_CORES) {
      return;
    }
    for (String thread : threads) {
      if (nameOf(thread).startsWith("C2 Compiler")) {
        int id = Integer.parseInt(thread);
        int present = Libc.getpriority(Libc.PRIO_PROCESS, id);
        Libc.setpriority(Libc.PRIO_PROCESS, id, present + NICENESS);
      }
    }
  }

  private static String nameOf(String thread) {
    try (InputStream in = new FileInputStream("/proc/self/task/" + thread + "/comm")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException ended) {
      return "";
    }
  }
}
