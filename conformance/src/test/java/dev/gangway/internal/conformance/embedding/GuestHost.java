package dev.gangway.internal.conformance.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.NodeRuntime;
import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Memory;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** An application that runs a script, and fails if that changes what belongs to its process. */
public final class GuestHost {
  private static final int GET_DESCRIPTOR_FLAGS = 1;
  private static final int NON_BLOCKING = 0x800;

  private GuestHost() {}

  /** What scripts find as the linked module {@code host}. */
  public static final class Callbacks {
    public int flagsOf(int fd) {
      return Libc.fcntl(fd, Libc.F_GETFL, 0);
    }

    public String createFile(String name) throws IOException {
      return Files.createFile(Path.of(name)).toRealPath().getFileName().toString();
    }
  }

  public static void main(String[] args) throws Exception {
    Libc.fcntl(2, Libc.F_SETFL, Libc.fcntl(2, Libc.F_GETFL, 0) | NON_BLOCKING);
    Path own = Files.createFile(Path.of("application.data")).toRealPath();
    try (FileInputStream _ = new FileInputStream(own.toFile())) {
      String before = state(own);
      NodeRuntime node =
          NodeRuntime.builder().stdin(System.in).link("host", new Callbacks()).build();
      int code = node.run(Path.of(args[0]));
      String after = state(own);
      if (!after.equals(before)) {
        throw new AssertionError(before + "\nbecame\n" + after);
      }
      System.out.println("exit " + code);
    }
  }

  private static String state(Path own) throws IOException {
    int file = 0;
    while (!leadsTo(Path.of("/proc/self/fd/" + file), own)) {
      file++;
    }
    Process child = new ProcessBuilder("grep", "^Sig[BI]", "/proc/self/status").start();
    return List.of(
            Memory.getString(Libc.setlocale(Libc.LC_ALL, 0)),
            Libc.fcntl(0, Libc.F_GETFL, 0),
            Libc.fcntl(1, Libc.F_GETFL, 0),
            Libc.fcntl(2, Libc.F_GETFL, 0),
            Libc.fcntl(file, GET_DESCRIPTOR_FLAGS, 0),
            new String(child.getInputStream().readAllBytes(), UTF_8))
        .toString();
  }

  private static boolean leadsTo(Path link, Path file) throws IOException {
    return Files.isRegularFile(link) && Files.isSameFile(link, file);
  }
}
