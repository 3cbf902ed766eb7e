package dev.gangway.internal.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.gangway.junit.ScriptTests;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TestAddonsTest {
  private static final Path LIBRARY =
      ScriptSuite.ROOT.resolve("target/cmake/native/lib/libgangway.so");

  @TestFactory
  Stream<DynamicTest> onNode() {
    return ScriptSuite.onNode("test-addons").stream();
  }

  @TestFactory
  Stream<DynamicTest> onGangway() {
    ScriptTests suite = ScriptSuite.onGangway("test-addons");
    DynamicTest coverage =
        dynamicTest(
            "every exported function is called",
            () -> {
              assumeTrue(ScriptSuite.FILTER.isEmpty(), "only some of the scripts ran");
              List<String> exported = exportedFunctions();
              assertTrue(exported.contains("napi_create_object"), "nm found only " + exported);
              List<String> unreached =
                  exported.stream()
                      .filter(name -> !suite.calledFunctions().contains(name))
                      .toList();
              assertEquals(List.of(), unreached, "functions that no test addon called");
            });
    return Stream.concat(suite.stream(), Stream.of(coverage));
  }

  private static List<String> exportedFunctions() throws IOException, InterruptedException {
    Process nm =
        new ProcessBuilder("nm", "--dynamic", "--defined-only", LIBRARY.toString())
            .redirectErrorStream(true)
            .start();
    String listing = new String(nm.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, nm.waitFor(), listing);
    return listing
        .lines()
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .filter(name -> name.startsWith("napi_") || name.startsWith("node_api_"))
        .toList();
  }
}
