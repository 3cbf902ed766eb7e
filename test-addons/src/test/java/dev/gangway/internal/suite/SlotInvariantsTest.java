package dev.gangway.internal.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What --check-napi verifies of Gangway itself. */
class SlotInvariantsTest {
  private static final Pattern FAULT = Pattern.compile("check-napi: .*: fault in Gangway: (.*);");

  @TempDir Path folder;

  private List<String> faultsOf(String script) throws Exception {
    Path errors = folder.resolve("errors");
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getProperty("gangway.launcher"), "--check-napi", "--expose-gc", script)
            .directory(ScriptSuite.ROOT.resolve("test-addons").toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile());
    builder
        .environment()
        .put("TEST_ADDONS", ScriptSuite.ROOT.resolve("target/cmake/test-addons").toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), script + " did not end");
    } finally {
      process.destroyForcibly();
    }
    String report = Files.readString(errors);
    assertEquals(0, process.exitValue(), report);
    return FAULT.matcher(report).results().map(found -> found.group(1)).toList();
  }

  @Test
  void reportsEachBreach() throws Exception {
    assertEquals(
        List.of(
            "the top is outside the slot stack",
            "a slot of the caller was released during the call",
            "a slot that C filled does not hold its whole value",
            "Java has no value for a live slot",
            "a slot has the wrong type for its value",
            "a slot has the wrong text for its string",
            "a slot has the wrong pointer for its external",
            "a slot's epoch is ahead of the runtime's",
            "a fresh slot has the wrong length for its array",
            "a fresh slot has the wrong memory for its buffer",
            "a fresh slot has the wrong wrap or type tag for its object",
            "a lent slot passes for fresh",
            "a lent slot has outlived its reference's hold on the value",
            "a lent slot is not the one that its reference records",
            "a lent slot is not the one that its reference records"),
        faultsOf("fixtures/reliability/corrupting.cjs"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lifetimes/borrowed_handles", "objects/classes", "values/buffers"})
  void findsNoneInTheScriptsThatLeanOnMirrorsAndLoans(String script) throws Exception {
    assertEquals(List.of(), faultsOf(script + ".cjs"));
  }
}
