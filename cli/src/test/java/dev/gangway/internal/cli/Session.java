package dev.gangway.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running command, whose output a test can wait for. */
final class Session implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("gangway.root"));
  static final String GANGWAY = System.getProperty("gangway.launcher");
  static final String NODE = ROOT.resolve("node_modules/.bin/node").toString();

  /** Only ends a test that hangs. */
  static final Duration PATIENCE = Duration.ofMinutes(3);

  record Outcome(int status, String stdout, String stderr) {}

  final Process process;
  final Output stdout;
  final Output stderr;

  Session(Path folder, Map<String, String> environment, String program, String... words)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("NODE_.*|LC_.*|LANG|.*_COLOR"));
    builder.environment().put("NO_COLOR", "1");
    builder.environment().putAll(environment);
    process = builder.start();
    stdout = new Output(process.getInputStream());
    stderr = new Output(process.getErrorStream());
  }

  static Outcome gangway(Path folder, String... words) throws Exception {
    return gangway(folder, Map.of(), words);
  }

  static Outcome gangway(Path folder, Map<String, String> environment, String... words)
      throws Exception {
    try (Session session = new Session(folder, environment, GANGWAY, words)) {
      return session.finish();
    }
  }

  static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "Expected «" + part + "» in:\n" + text);
    }
  }

  void type(String text) throws IOException {
    process.getOutputStream().write(text.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Closes stdin and waits for the end. */
  Outcome finish() throws Exception {
    process.getOutputStream().close();
    return awaitExit();
  }

  Outcome awaitExit() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE), () -> "Still running after:\n" + stdout + stderr);
    return new Outcome(process.exitValue(), stdout.all(), stderr.all());
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** One stream's text so far. */
  static final class Output {
    private final StringBuilder text = new StringBuilder();
    private final Thread reader;
    private int seen;
    private boolean ended;

    Output(InputStream stream) {
      reader = Thread.ofPlatform().daemon().start(() -> copy(stream));
    }

    private void copy(InputStream stream) {
      try (Reader in = new InputStreamReader(stream, UTF_8)) {
        char[] chunk = new char[4096];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
          append(new String(chunk, 0, count), false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        append("", true);
      }
    }

    private synchronized void append(String more, boolean isLast) {
      text.append(more);
      ended = isLast;
      notifyAll();
    }

    void expect(String literal) throws InterruptedException {
      var unused = match(Pattern.quote(literal));
    }

    /** Waits for a match after the previous one. */
    synchronized MatchResult match(String pattern) throws InterruptedException {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      Matcher matcher = Pattern.compile(pattern).matcher("");
      while (!matcher.reset(text.toString()).find(seen)) {
        assertTrue(
            !ended && System.nanoTime() < deadline,
            () -> "Expected «" + pattern + "» in:\n" + text.substring(seen).replace('\033', '␛'));
        wait(1000);
      }
      seen = matcher.end();
      return matcher.toMatchResult();
    }

    String all() throws InterruptedException {
      reader.join(PATIENCE);
      return toString();
    }

    @Override
    public synchronized String toString() {
      return text.toString();
    }
  }
}
