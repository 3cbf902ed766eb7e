package dev.gangway.internal.suite;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.NodeRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limits and memory, where Node cannot be the judge. */
class ReliabilityTest {
  @TempDir Path folder;

  private String run(String script, String javaOptions) throws Exception {
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(
                System.getProperty("gangway.launcher"),
                "--expose-gc",
                ScriptSuite.ROOT.resolve("test-addons/fixtures/reliability/" + script).toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().put("GANGWAY_JAVA_OPTIONS", javaOptions);
    builder
        .environment()
        .put("TEST_ADDONS", ScriptSuite.ROOT.resolve("target/cmake/test-addons").toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, MINUTES), script + " hangs");
    } finally {
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(output));
    return Files.readString(output);
  }

  @Test
  void eachLimitGivesAnErrorThatAScriptCanHandle() throws Exception {
    assertEquals(
        """
        ArrayBuffer: RangeError
        Buffer.alloc: RangeError
        napi_create_buffer: RangeError
        string: RangeError
        napi_create_string_utf8: generic_failure
        BigInt: RangeError
        napi_create_bigint_words: RangeError
        calls: RangeError
        calls through an addon: RangeError
        JSON.parse: RangeError
        JSON.stringify: RangeError
        structuredClone: RangeError
        afterwards: 100
        """,
        run("limits.cjs", ""));
  }

  @Test
  void tooManyHandlesAreRefusedAndTheirPagesReturned() throws Exception {
    assertEquals(
        "ERR_NAPI_TOO_MANY_HANDLES\npages returned: true\nok 100000\n", run("handles.cjs", ""));
  }

  @Test
  void aCallThatFailsLeavesNoFinalizerBehind() throws Exception {
    assertEquals("interrupted\nfinalized: 1\n", run("refused-buffer.cjs", ""));
  }

  @Test
  void finalizersWakeASleepingLoop() throws Exception {
    assertEquals("finalized\n", run("asleep.cjs", ""));
  }

  @Test
  void buffersCountTowardsCollectionUnderALargeHeap() throws Exception {
    assertEquals("bounded: true\nheld: 400\n", run("churn.cjs", "-Xmx4g"));
  }

  @Test
  void runningOutOfHeapEndsOnlyThatRuntime() throws Exception {
    assertEquals(
        "ERR_WORKER_OUT_OF_MEMORY, names the remedy: true\nexit 1\n",
        run("exhaust.cjs", "-Xmx64m"));
  }

  @Test
  void aForgottenRuntimeDoesNotKeepTheJvmAlive() {
    try (NodeRuntime node = NodeRuntime.builder().build()) {
      assertTrue(node.batch(() -> Thread.currentThread().isDaemon()));
    }
  }
}
