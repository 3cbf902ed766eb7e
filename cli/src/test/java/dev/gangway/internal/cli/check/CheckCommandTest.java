package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** The runner's own rules. A shell stands in for the runtime, so these tests are shell scripts. */
class CheckCommandTest extends CheckFixture {
  @Override
  String launcher() throws IOException {
    return runtime("gangway");
  }

  private String runtime(String name) throws IOException {
    Path file =
        write(
            "bin/" + name,
            """
        #!/bin/sh
        export RUNTIME="${0##*/}" FLAGS=
        while [ $# -gt 1 ]; do FLAGS="$FLAGS[$1]"; shift; done
        exec sh "$1"
        """);
    assertTrue(file.toFile().setExecutable(true));
    return file.toString();
  }

  private void test(String name, String script, String expected) throws IOException {
    write(name + ".js", script);
    write(name + ".expected", expected);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void comparesTheStatusAlone() throws IOException {
    write("plain.js", "echo $$");
    write("plain.mjs", "true");
    write("assertion.js", "echo said; echo broke >&2; exit 1");
    write("crash.js", "kill -SEGV $$");
    test("expected.failure", "echo other; exit 3", "recorded\r\nexit 3\r\n");
    test("cut", "true", "no status\n");
    check(1, "--status-only");
    assertPrinted(
        "FAIL assertion.js: exit 1, not 0",
        "said",
        "broke",
        "CRASH crash.js",
        "cut.expected must end with \"exit N\"",
        "3 passed, 3 failed");
    check(2, "--status-only", "--update");
  }

  @Test
  void comparesTheStatusAloneWithNodes() throws IOException {
    write("same.js", "echo $RUNTIME; exit 2");
    write("other.js", "test $RUNTIME = gangway");
    check(1, "--status-only", "--against", runtime("node"));
    assertPrinted("ok same.js", "FAIL other.js: exit 0, not 1");
  }

  @Test
  void findsScriptsOutsideFixturesAndPackages() throws IOException {
    for (String name :
        List.of("a.js", "b/c.cjs", "b/d.mjs", "b/fixtures/e.js", "node_modules/f/g.js", "h.json")) {
      write(name, "");
    }
    assertEquals(
        List.of("a.js", "b/c.cjs", "b/d.mjs"),
        Script.findAll(folder).stream().map(Script::name).toList());
    assertEquals(1, Script.findAll(folder.resolve("b/fixtures")).size());
  }

  @Test
  void runsInTheScriptsFolderWithItsFlagsAsText() throws IOException {
    test(
        "a b/-test",
        "\uFEFF// Flags: --one  --two=$HOME\r\necho \"$FLAGS\" \"${PWD##*/}\"; cat",
        "[--one][--two=$HOME] a b\nexit 0\n");
    check(0);
    assertPrinted("[1/1] ok a b/-test.js", "1 passed, 0 failed");
  }

  @Test
  void showsWhatDiffersInOutputAndStatus() throws IOException {
    test(
        "lines",
        "echo one; echo two; echo added; echo three; echo why >&2; exit 3",
        "one\ntwo\nthree\nexit 0\n");
    check(1);
    assertPrinted(
        "    @@ line 3\n    + added\n    @@ line 4\n    - exit 0\n    + exit 3\n    stderr:\n      why\n");
  }

  @Test
  void showsTheDifferingPartOfALongLine() {
    String common = "x".repeat(5000);
    String diff = LineDiff.between(common + "old" + common, common + "new" + common);
    assertTrue(diff.contains("xoldx") && diff.contains("xnewx") && diff.length() < 1000, diff);
  }

  @Test
  void acceptsExpectationsAsEditorsSaveThem() throws IOException {
    test("crlf", "echo one; printf 'two\\r\\n'", "one\r\ntwo\r\nexit 0\r\n");
    test("mark", "echo é", "\uFEFFé\nexit 0\n");
    test("both", "echo é", "\uFEFFé\r\nexit 0");
    test("printed-mark", "echo \uFEFFone", "\uFEFFone\nexit 0\n");
    write("utf16.js", "echo é");
    Files.writeString(folder.resolve("utf16.expected"), "é\r\nexit 0\r\n", UTF_16);
    check(0);
  }

  @Test
  void comparesBytesExactly() throws IOException {
    test("gained-return", "printf 'one\\r\\n'", "one\nexit 0\n");
    test("lost-return", "echo one", "one\r\nexit 0\n");
    write("binary.js", "printf '\\376'");
    check(0, "--update", "--filter=binary");
    check(0, "--filter=binary");
    write("binary.js", "printf '\\375'");
    check(1);
    assertPrinted(
        "+ one\\x0d", "- one\\x0d", "- \\xfeexit 0", "+ \\xfdexit 0", "0 passed, 3 failed");
  }

  @Test
  void updateRecordsChangesButNeitherCrashesNorTimeOuts() throws IOException {
    write("new.js", "echo new; exit 2");
    test("changed", "echo after", "before\nexit 0\n");
    test("same", "echo same", "same\r\nexit 0\r\n");
    test("crash", "kill -KILL $$", "kept\nexit 0\n");
    check(1, "--update");
    assertPrinted(
        "recorded new.js",
        "recorded changed.js",
        "ok same.js",
        "CRASH crash.js: ended by SIGKILL (exit 137)");
    assertEquals("new\nexit 2\n", read("new.expected"));
    assertEquals("after\nexit 0\n", read("changed.expected"));
    assertEquals("same\r\nexit 0\r\n", read("same.expected"));
    assertEquals("kept\nexit 0\n", read("crash.expected"));

    test("slow", "sleep 600", "kept\nexit 0\n");
    check(1, "--update", "--filter=slow", "--timeout=0.1");
    assertEquals("kept\nexit 0\n", read("slow.expected"));
  }

  @Test
  void anExpectedSignalIsNoCrash() throws IOException {
    test("killed", "kill -KILL $$", "exit 137\n");
    check(0);
  }

  @Test
  void comparesWithAndRecordsFromTheReference() throws IOException {
    write("same.js", "echo same");
    write("other.js", "echo $RUNTIME");
    check(1, "--against", runtime("node"));
    assertPrinted("ok same.js", "differs from Node", "- node", "+ gangway");
    assertFalse(Files.exists(folder.resolve("other.expected")));
    check(1, "--against", runtime("node"), "--update");
    assertEquals("node\nexit 0\n", read("other.expected"));
  }

  @Test
  void aTimeOutKillsTheWholeTree() throws Exception {
    test("hang", "sh -c 'sleep 600 & echo $! >pid; wait' & wait", "exit 0\n");
    Path pidFile = folder.resolve("pid");
    // On a busy machine, the limit may come before the tree has grown.
    for (int seconds = 1; !Files.exists(pidFile) || Files.size(pidFile) == 0; seconds *= 2) {
      check(1, "--timeout=" + seconds);
    }
    assertPrinted("TIMEOUT hang.js");
    long pid = Long.parseLong(read("pid").strip());
    // A killed process may stay listed until something reaps it, but it has no command.
    for (int i = 0; i < 600 && commandOf(pid).isPresent(); i++) {
      TimeUnit.MILLISECONDS.sleep(100);
    }
    assertEquals(Optional.empty(), commandOf(pid));
  }

  private static Optional<String> commandOf(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command());
  }

  @Test
  void limitsTheOutputThatItKeeps() throws IOException {
    test("flood", "head -c 17000000 /dev/zero", "exit 0\n");
    check(1);
    assertPrinted("printed more than 16 MiB");
  }

  @Test
  void writesValidXmlWhateverATestPrints() throws Exception {
    test(
        "<odd&\"\u0001",
        "printf '\\0\\033[1m\\377]]><&\\357\\277\\277\\355\\240\\200 😀\\n' | tee /dev/stderr",
        "exit 0\n");
    test("fine", "", "exit 0\n");
    write("unrecorded.js", "");
    Path report = folder.resolve("reports/check.xml");
    check(1, "--junit", report.toString());
    Element suite =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertEquals(
        List.of("3", "1", "1"),
        List.of(
            suite.getAttribute("tests"),
            suite.getAttribute("failures"),
            suite.getAttribute("errors")));
    String failure = suite.getElementsByTagName("failure").item(0).getTextContent();
    assertTrue(failure.contains("+ \\x00\\x1b[1m\\xff]]><&\\uffff\\xed\\xa0\\x80 😀"), failure);
  }

  @Test
  void addsUpCoverageOverTests() throws Exception {
    buildAddon(1);
    String log =
        "A=$PWD/addon.node; exec >>\"$GANGWAY_NAPI_COVERAGE\"; printf 'loaded\\t%s\\n' \"$A\"; ";
    test(
        "first",
        log + "printf 'called\\t%s\\t%s\\n' napi_create_int32 \"$A\" napi_define_properties ''",
        "exit 0\n");
    check(0);
    assertPrinted(
        "reached 2 of 3 imported Node-API functions\n    never called: napi_create_object\n");
    check(1, "--require-coverage");
    assertPrinted("FAIL Node-API coverage");
    test("second", log + "printf 'called\\tnapi_create_object\\t%s\\n' \"$A\"", "exit 0\n");
    check(0, "--require-coverage");
  }

  @Test
  void coverageOfNoAddonIsNotEnough() throws IOException {
    test("plain", "", "exit 0\n");
    check(1, "--require-coverage");
    assertPrinted("No test loaded an addon.");
  }

  @Test
  void refusesScriptsThatShareAnExpectation() throws IOException {
    test("twin", "echo one", "one\nexit 0\n");
    write("twin.mjs", "echo two");
    check(1, "--update");
    assertPrinted("another script also uses twin.expected");
    assertEquals("one\nexit 0\n", read("twin.expected"));
  }

  @Test
  void namesWhatIsWrongWithTheCommandLine() throws IOException {
    check(2);
    assertPrinted("holds no .js");
    test("one", "touch ran", "exit 0\n");
    for (String option :
        List.of(
            "--jobs=0",
            "--timeout=0",
            "--timeout=NaN",
            "--against=./absent",
            "--junit=" + folder)) {
      check(2, option);
      assertPrinted(option.substring(0, option.indexOf('=')));
    }
    check(2, "--filter=two");
    assertPrinted("has \"two\" in its path");
    assertFalse(Files.exists(folder.resolve("ran")));
    assertEquals(2, new CheckCommand(launcher()).commandLine().execute(folder + "/one.js"));
  }
}
