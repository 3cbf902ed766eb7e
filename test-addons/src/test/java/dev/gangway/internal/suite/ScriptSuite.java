package dev.gangway.internal.suite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.gangway.internal.cli.check.Checker;
import dev.gangway.internal.cli.check.Result;
import dev.gangway.internal.cli.check.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Turns a folder of scripts into JUnit tests, on the engine of {@code gangway check}. */
public final class ScriptSuite {
  static final Path ROOT = Path.of(property("gangway.root"));
  static final String FILTER = System.getProperty("gangway.filter", "");

  private static final int PROCESSES = 2;
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private final Checker checker;

  private ScriptSuite(String executable) {
    Map<String, String> environment =
        Map.of("TEST_ADDONS", ROOT.resolve("target/cmake/test-addons").toString());
    checker = new Checker(new Checker.Settings(executable, null, false, LIMIT, environment));
  }

  public static ScriptSuite onGangway() {
    return new ScriptSuite(property("gangway.launcher"));
  }

  /** Proves the expectations right. */
  public static ScriptSuite onNode() {
    return new ScriptSuite(ROOT.resolve("node_modules/.bin/node").toString());
  }

  /** Starts the scripts under a folder of the repository. Each test waits for its script. */
  public Stream<DynamicTest> tests(String folder) throws IOException {
    List<Script> scripts = Script.findAll(ROOT.resolve(folder));
    assertFalse(scripts.isEmpty(), folder + " holds no scripts");
    ExecutorService pool = Executors.newFixedThreadPool(PROCESSES);
    List<DynamicTest> tests =
        scripts.stream()
            .filter(script -> script.name().contains(FILTER))
            .map(script -> test(script, pool.submit(() -> checker.check(script))))
            .toList();
    return tests.stream().onClose(pool::shutdownNow);
  }

  Set<String> calledFunctions() {
    return checker.coverage().calledFunctions();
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

  private static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), "the system property " + name + " is not set");
  }
}
