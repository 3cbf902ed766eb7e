package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static dev.gangway.internal.cli.Session.gangway;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.cli.Session.Outcome;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** --trace-napi, --check-napi and the crash report. */
class AddonDiagnosticsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void compileAddon() throws Exception {
    try (InputStream source = AddonDiagnosticsTest.class.getResourceAsStream("faulty.c")) {
      Files.copy(source, folder.resolve("faulty.c"));
    }
    String headers = "-I" + Session.ROOT.resolve("node_modules/node-api-headers/include");
    try (Session compiler =
        new Session(
            folder, Map.of(), "cc", "-shared", "-fPIC", headers, "-ofaulty.node", "faulty.c")) {
      assertEquals(new Outcome(0, "", ""), compiler.finish());
    }
    Files.writeString(
        folder.resolve("call.js"),
        """
        const addon = require('./faulty.node');
        function caller(name) { name === 'exit' ? process.exit() : addon[name](); }
        process.argv.slice(2).forEach(caller);
        """);
  }

  @Test
  void tracesAsText() throws Exception {
    String trace = gangway(folder, "--trace-napi", "call.js", "fine").stderr();
    String failed = "napi faulty.node napi_get_value_double napi_number_expected [0-9.]+us";
    assertContains(trace, "napi faulty.node napi_create_object napi_ok ");
    assertTrue(trace.lines().anyMatch(line -> line.matches(failed)), trace);
  }

  @Test
  void tracesAsNestedChromeEventsEvenAfterProcessExit() throws Exception {
    assertEquals(
        new Outcome(0, "", ""), gangway(folder, "--trace-napi=t.json", "call.js", "fine", "exit"));
    String judge =
        """
        const events = require('./t.json').filter((event) => event.ph === 'X');
        const call = events.find((event) => event.name === 'napi_create_object');
        const encloses = (e) => e !== call && e.ts <= call.ts && e.ts + e.dur >= call.ts + call.dur;
        `${call.cat} ${call.args.status} ${events.some(encloses)}`
        """;
    try (Session node = new Session(folder, Map.of(), Session.NODE, "-p", judge)) {
      assertEquals(new Outcome(0, "faulty.node napi_ok true\n", ""), node.finish());
    }
  }

  @Test
  void refusesATraceThatCannotBeWritten() throws Exception {
    Outcome outcome = gangway(folder, "--trace-napi=no/t.json", "call.js");
    assertEquals(9, outcome.status());
    assertContains(outcome.stderr(), "no/t.json", "No such file");
  }

  @Test
  void findsNothingInCorrectCalls() throws Exception {
    assertEquals(new Outcome(0, "", ""), gangway(folder, "--check-napi", "call.js", "fine"));
  }

  @ParameterizedTest
  @CsvSource({
    "stale, napi_typeof: stale handle",
    "wrongThread, napi_get_undefined: called off the JavaScript thread",
    "unbalanced, unbalanced scopes",
    "leak, leaked references: 1"
  })
  void findsMisuse(String method, String finding) throws Exception {
    assertContains(
        gangway(folder, "--check-napi", "call.js", method).stderr(),
        "check-napi: ",
        "faulty.node",
        finding);
  }

  @ParameterizedTest
  @CsvSource({"segfault, 139, SIGSEGV", "aborts, 134, SIGABRT", "fatal, 134, here gave up"})
  void namesTheAddonAndTheCallerInACrash(String method, int status, String cause) throws Exception {
    Outcome outcome = gangway(folder, "call.js", method);
    assertEquals(status, outcome.status(), outcome.stderr());
    assertContains(outcome.stderr(), cause, "faulty.node", "at caller (", "call.js:2");
  }
}
