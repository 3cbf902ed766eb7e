package dev.gangway.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The soak's short form. Each scenario has deadlines of its own, by which it finds a hang. */
class ShortSoakTest {
  @ParameterizedTest
  @ValueSource(strings = {"memory", "guest", "runtimes", "calls", "closes"})
  void meetsEveryCondition(String scenario) throws Exception {
    String command = System.getProperty("gangway.root") + "/benchmarks/soak";
    ProcessBuilder builder =
        new ProcessBuilder(command, "--short", scenario).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SOAK_CLASS_PATH", System.getProperty("java.class.path"));
    Process soak = builder.start();
    String report = new String(soak.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, soak.waitFor(), report);
    assertTrue(report.contains("  ok  "), report);
  }
}
