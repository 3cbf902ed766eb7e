package dev.gangway.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ScriptTestsTest {
  @TempDir Path folder;

  @Test
  void aCrashFailsOneTestAndNeedsNoDistribution() throws Throwable {
    write("a crash.cjs", "process.kill(process.pid, 'SIGKILL');");
    write("a crash.expected", "exit 0\n");
    write(
        "b.cjs",
        """
        // Flags: --expose-gc
        const child = require('child_process').execFileSync(process.execPath, ['-p', 'process.env.WORD']);
        console.log(typeof gc, String(child).trim());
        """);
    write("b.expected", "function word\nexit 0\n");
    write("fixtures/no-test.cjs", "throw 1;");
    Map<String, String> outcomes =
        outcomes(
            ScriptTests.in(folder)
                .environment(Map.of("WORD", "word"))
                .timeout(Duration.ofMinutes(5)));
    assertEquals(
        Map.of("a crash.cjs", "CRASH a crash.cjs: ended by SIGKILL (exit 137)", "b.cjs", "ok"),
        outcomes);
  }

  @Test
  void comparesTheStatusAloneOfTheChosenScripts() throws Throwable {
    write("fails.js", "exit 3");
    write("passes.js", "echo anything");
    write("skipped.js", "exit 4");
    ScriptTests tests =
        ScriptTests.in(folder)
            .statusOnly()
            .executable(Path.of("/bin/sh"))
            .filter(name -> !name.contains("skip"));
    assertEquals(
        Map.of("fails.js", "FAIL fails.js: exit 3, not 0", "passes.js", "ok"), outcomes(tests));
  }

  @Test
  void refusesToRunNothing() throws IOException {
    assertRefused(ScriptTests.in(folder), "is no folder with a .js");
    assertRefused(ScriptTests.in(folder.resolve("absent")), "absent is no folder");
    write("a.js", "");
    assertRefused(ScriptTests.in(folder).executable(folder), "is not an executable");
  }

  private static void assertRefused(ScriptTests tests, String words) {
    String message = assertThrows(IllegalArgumentException.class, tests::stream).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Map<String, String> outcomes(ScriptTests tests) throws Throwable {
    Map<String, String> outcomes = new TreeMap<>();
    try (Stream<DynamicTest> stream = tests.stream()) {
      for (DynamicTest test : stream.toList()) {
        try {
          test.getExecutable().execute();
          outcomes.put(test.getDisplayName(), "ok");
        } catch (AssertionError failure) {
          outcomes.put(
              test.getDisplayName(), failure.getMessage().lines().findFirst().orElseThrow());
        }
      }
    }
    return outcomes;
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
