package dev.gangway.internal.suite;

import dev.gangway.junit.ScriptTests;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/** The settings that this repository's folders of scripts share. */
public final class ScriptSuite {
  static final Path ROOT = Path.of(property("gangway.root"));
  static final String FILTER = System.getProperty("gangway.filter", "");

  private ScriptSuite() {}

  public static ScriptTests onGangway(String folder) {
    return in(folder).executable(Path.of(property("gangway.launcher")));
  }

  /** Proves the expectations right. */
  public static ScriptTests onNode(String folder) {
    return in(folder).executable(ROOT.resolve("node_modules/.bin/node"));
  }

  private static ScriptTests in(String folder) {
    return ScriptTests.in(ROOT.resolve(folder))
        .environment(Map.of("TEST_ADDONS", ROOT.resolve("target/cmake/test-addons").toString()))
        .filter(name -> name.contains(FILTER))
        .timeout(Duration.ofMinutes(5))
        .jobs(2);
  }

  private static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), "the system property " + name + " is not set");
  }
}
