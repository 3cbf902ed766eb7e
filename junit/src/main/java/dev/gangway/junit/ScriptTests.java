package dev.gangway.junit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.gangway.internal.cli.check.Checker;
import dev.gangway.internal.cli.check.Result;
import dev.gangway.internal.cli.check.Script;
import dev.gangway.internal.junit.TemporaryLauncher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/**
 * Makes a dynamic test of each script in a folder, by the rules of {@code gangway check}. Each runs
 * in a process of its own, so a crash or a hang fails one test.
 *
 * {@snippet :
 * @TestFactory
 * Stream<DynamicTest> addon() {
 *   return ScriptTests.in(Path.of("src/test/node")).stream();
 * }
 * }
 */
public final class ScriptTests {
  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final Set<String> calledFunctions = ConcurrentHashMap.newKeySet();
  private @Nullable Path executable;
  private Predicate<String> filter = _ -> true;
  private Duration timeout = Duration.ofMinutes(1);
  private int jobs = Runtime.getRuntime().availableProcessors();
  private boolean statusOnly;

  private ScriptTests(Path folder) {
    this.folder = folder;
  }

  /**
   * Takes the {@code .js}, {@code .cjs} and {@code .mjs} files under a folder, apart from those in
   * {@code fixtures} and {@code node_modules}. Each must print what its {@code NAME.expected}
   * holds.
   */
  public static ScriptTests in(Path folder) {
    return new ScriptTests(Objects.requireNonNull(folder, "folder"));
  }

  /** Compares only the exit status, which is 0 for a script with no {@code NAME.expected}. */
  public ScriptTests statusOnly() {
    statusOnly = true;
    return this;
  }

  /**
   * Runs the scripts with this program, such as Node or a distribution's {@code bin/gangway}. The
   * default is Gangway from the test's own Java and class path.
   */
  public ScriptTests executable(Path program) {
    executable = program.toAbsolutePath();
    return this;
  }

  /** Adds to the variables that the scripts inherit. */
  public ScriptTests environment(Map<String, String> variables) {
    environment.putAll(variables);
    return this;
  }

  /** Keeps the scripts whose path under the folder passes the test. */
  public ScriptTests filter(Predicate<String> test) {
    filter = Objects.requireNonNull(test, "test");
    return this;
  }

  /** Limits each script's time. The default is a minute. */
  public ScriptTests timeout(Duration limit) {
    if (!limit.isPositive()) {
      throw new IllegalArgumentException("A time limit must be positive, not " + limit);
    }
    timeout = limit;
    return this;
  }

  /** Sets how many scripts run at once. The default is the number of processors. */
  public ScriptTests jobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("At least one script must run at a time, not " + count);
    }
    jobs = count;
    return this;
  }

  /**
   * Starts the scripts, and returns tests that each wait for one. Closing the stream, as JUnit
   * does, stops those that are left.
   *
   * @throws IllegalArgumentException if the folder holds no script, or the executable is none
   */
  public Stream<DynamicTest> stream() {
    try {
      List<Script> scripts = scripts();
      Checker checker = checker();
      ExecutorService pool =
          Executors.newFixedThreadPool(
              jobs, Thread.ofPlatform().name("gangway-script-test").daemon().factory());
      List<DynamicTest> tests =
          scripts.stream()
              .map(script -> test(script, pool.submit(() -> check(checker, script))))
              .toList();
      pool.shutdown();
      return tests.stream().onClose(pool::shutdownNow);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot run the scripts in " + folder + ": " + e.getMessage(), e);
    }
  }

  /** Returns the Node-API functions that addons have called in the scripts that have ended. */
  public Set<String> calledFunctions() {
    return Set.copyOf(calledFunctions);
  }

  private List<Script> scripts() throws IOException {
    List<Script> all = Files.isDirectory(folder) ? Script.findAll(folder) : List.of();
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          folder.toAbsolutePath()
              + " is no folder with a .js, .cjs or .mjs file outside fixtures and node_modules."
              + " Give the folder of the tests.");
    }
    return all.stream().filter(script -> filter.test(script.name())).toList();
  }

  private Checker checker() throws IOException {
    Path program = executable != null ? executable : TemporaryLauncher.get();
    if (!Files.isRegularFile(program) || !Files.isExecutable(program)) {
      throw new IllegalArgumentException(
          program + " is not an executable. Give the program's path.");
    }
    return new Checker(
        new Checker.Settings(
            program.toString(), null, false, statusOnly, timeout, Map.copyOf(environment)));
  }

  private Result check(Checker checker, Script script) {
    Result result = checker.check(script);
    calledFunctions.addAll(checker.coverage().calledFunctions());
    return result;
  }

  private static DynamicTest test(Script script, Future<Result> pending) {
    return dynamicTest(
        script.name(),
        script.file().toUri(),
        () -> {
          Result result = pending.get();
          assertTrue(result.passed(), result::report);
        });
  }
}
