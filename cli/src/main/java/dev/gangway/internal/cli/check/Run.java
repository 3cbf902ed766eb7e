package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What came of running a script in a process of its own. Output is one char for each byte.
 *
 * @param status 128 plus the signal's number, if a signal ended the process
 * @param overflowed whether standard output was longer than {@link #MAX_OUTPUT_MIB} allows
 */
record Run(String stdout, String stderr, int status, boolean timedOut, boolean overflowed) {
  static final int MAX_OUTPUT_MIB = 16;

  /** How long to wait for the end of a stream, which a process left behind may hold open. */
  private static final Duration STREAM_PATIENCE = Duration.ofSeconds(5);

  private static final Map<Integer, String> SIGNALS =
      Map.of(
          4, "SIGILL", 5, "SIGTRAP", 6, "SIGABRT", 7, "SIGBUS", 8, "SIGFPE", 9, "SIGKILL", 11,
          "SIGSEGV", 13, "SIGPIPE", 15, "SIGTERM");

  static Run of(String executable, Script script, Map<String, String> environment, Duration limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(executable);
    command.addAll(script.flags());
    command.add(script.file().toString());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(script.file().toFile().getParentFile())
            .redirectInput(new File("/dev/null"));
    builder.environment().remove("FORCE_COLOR");
    builder.environment().put("NO_COLOR", "1");
    builder.environment().putAll(environment);

    Process process = builder.start();
    Thread onShutdown = new Thread(() -> killTree(process));
    Capture stdout = new Capture(process.getInputStream());
    Capture stderr = new Capture(process.getErrorStream());
    boolean ended;
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
      ended = process.waitFor(limit);
    } finally {
      killTree(process);
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    }
    int status = process.waitFor();
    return new Run(stdout.finish(), stderr.finish(), status, !ended, stdout.overflowed);
  }

  Transcript transcript() {
    return Transcript.of(stdout, status);
  }

  boolean endedBySignal() {
    return status > 128 && status <= 128 + 64;
  }

  String signalName() {
    return SIGNALS.getOrDefault(status - 128, "signal " + (status - 128));
  }

  private static void killTree(Process process) {
    if (process.isAlive()) {
      // Listed first, because orphans are no longer descendants.
      List<ProcessHandle> descendants = process.descendants().toList();
      // Through the handle, which leaves the streams open for what was already printed.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Drains a stream on a thread of its own, and keeps its beginning. */
  private static final class Capture {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final Thread reader;
    private volatile boolean overflowed;

    Capture(InputStream stream) {
      reader = Thread.ofPlatform().daemon().start(() -> drain(stream));
    }

    String finish() throws InterruptedException {
      reader.join(STREAM_PATIENCE);
      return kept.toString(ISO_8859_1);
    }

    private void drain(InputStream stream) {
      byte[] chunk = new byte[8192];
      try (stream) {
        for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
          int room = (MAX_OUTPUT_MIB << 20) - kept.size();
          kept.write(chunk, 0, Math.min(count, room));
          if (count > room) {
            overflowed = true;
          }
        }
      } catch (IOException e) {
        kept.writeBytes(("\n(the rest could not be read: " + e + ")\n").getBytes(ISO_8859_1));
      }
    }
  }
}
