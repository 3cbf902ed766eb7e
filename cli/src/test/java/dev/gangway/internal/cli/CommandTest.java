package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static dev.gangway.internal.cli.Session.gangway;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.cli.Session.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command does where Node cannot be the judge. */
class CommandTest {
  @TempDir Path folder;

  private Outcome shell(Map<String, String> environment, String script) throws Exception {
    try (Session session =
        new Session(folder, environment, "bash", "-c", script, Session.GANGWAY)) {
      return session.finish();
    }
  }

  @Test
  void namesAnOptionThatItCannotHonour() throws Exception {
    Outcome outcome = gangway(folder, "--permission", "-p", "1");
    assertEquals(9, outcome.status());
    assertEquals("", outcome.stdout());
    assertContains(outcome.stderr(), "--permission is not implemented");
  }

  @Test
  void helpsAndCompletes() throws Exception {
    assertContains(gangway(folder, "-h").stdout(), "-r, --require=MODULE", "--stack-size");
    assertContains(gangway(folder, "doctor", "--help").stdout(), "gangway doctor");
    String script =
        """
        source <("$0" --completion-bash)
        COMP_WORDS=(gangway --trace-n) COMP_CWORD=1; _gangway; echo "${COMPREPLY[@]}"
        COMP_WORDS=(gangway doc); _gangway; echo "${COMPREPLY[@]}"
        """;
    assertEquals("--trace-napi\ndoctor\n", shell(Map.of(), script).stdout());
  }

  @Test
  void showsTheSourceLineAndNoJavaStack() throws Exception {
    Files.writeString(folder.resolve("a.js"), "function deep() {\n  null.x;\n}\ndeep();");
    String stderr = gangway(folder, "a.js").stderr();
    assertContains(stderr, "a.js:2\n  null.x;\n", "TypeError", "at deep (");
    assertFalse(stderr.contains(".java"), stderr);
  }

  @Test
  void givesTheRemedyWhenMemoryRunsOut() throws Exception {
    Files.writeString(
        folder.resolve("a.js"),
        "for (globalThis.kept = []; ; ) kept.push(new Array(1e5).fill(0.5))");
    Outcome outcome = gangway(folder, Map.of("GANGWAY_JAVA_OPTIONS", "-Xmx96m"), "a.js");
    assertEquals(134, outcome.status(), outcome.stderr());
    assertContains(outcome.stderr(), "out of memory", "GANGWAY_JAVA_OPTIONS");
    assertEquals(2, outcome.stderr().lines().count(), outcome.stderr());
  }

  @Test
  void readsMarkedAndUtf16Files() throws Exception {
    Files.writeString(folder.resolve("a.env"), "\uFEFFA=ä\r\n");
    Files.writeString(folder.resolve("b.env"), "\uFEFFB=ß\r\n", UTF_16LE);
    Files.writeString(folder.resolve("a.js"), "console.log(process.env.A, process.env.B)", UTF_16);
    String script = "\"$0\" --env-file=a.env --env-file=b.env a.js; A=1 B=2 \"$0\" <a.js";
    assertEquals(new Outcome(0, "ä ß\n1 2\n", ""), shell(Map.of(), script));
  }

  @Test
  void warnsOfGarbledEnvFilesUnlessToldNotTo() throws Exception {
    Files.writeString(folder.resolve("a.env"), "A=ä\n", ISO_8859_1);
    Files.writeString(folder.resolve("b.env"), "B=1\rC=2\r");
    String script =
        """
        "$0" --env-file=a.env --env-file-if-exists=b.env -p 'process.env.A + process.env.B'
        NODE_OPTIONS=--no-warnings "$0" --env-file=a.env -p process.env.A
        """;
    Outcome outcome = shell(Map.of(), script);
    assertEquals("\uFFFD1C=2\n\uFFFD\n", outcome.stdout());
    assertContains(outcome.stderr(), "a.env is not valid UTF-8", "b.env has a CR without an LF");
    assertEquals(2, outcome.stderr().lines().filter(line -> line.contains("Warning: ")).count());
  }

  @Test
  void sizesTheThreadPoolFromAnEnvFile() throws Exception {
    Files.writeString(folder.resolve("a.env"), "UV_THREADPOOL_SIZE=100");
    String script =
        """
        const threads = () => fs.readdirSync('/proc/self/task').length;
        const before = threads();
        fs.stat('.', () => console.log(threads() - before > 50));
        """;
    assertEquals("true\n", gangway(folder, "--env-file=a.env", "-e", script).stdout());
  }

  /** The shell makes the names, since this JVM may be unable to. */
  @Test
  void takesAnyPathInTheCLocale() throws Exception {
    String script =
        """
        name=$(printf 'a b \\303\\251'); mkdir "$name"; cd "$name"
        echo "V=$name" >"$name.env"
        echo 'console.log(process.env.V, process.argv[2], require("path").basename(process.cwd()))' >"$name.js"
        "$0" --env-file "$name.env" "$name.js" "$name"
        cd ..; rm -r "$name"
        """;
    assertEquals(new Outcome(0, "a b é a b é a b é\n", ""), shell(Map.of("LANG", "C"), script));
  }

  @Test
  void keepsTheCallersLocale() throws Exception {
    String script = "process.env.LC_ALL + ' ' + new Intl.NumberFormat().resolvedOptions().locale";
    assertEquals(
        "undefined de-DE\n", gangway(folder, Map.of("LANG", "de_DE.UTF-8"), "-p", script).stdout());
    assertEquals("C en-US\n", gangway(folder, Map.of("LC_ALL", "C"), "-p", script).stdout());

    Files.writeString(folder.resolve("a.js"), "console.log(process.env.LC_ALL)");
    Files.writeString(folder.resolve("a.expected"), "undefined\nexit 0\n");
    Outcome checked = gangway(folder, "check", ".");
    assertEquals(0, checked.status(), checked.toString());
  }

  @Test
  void choosesTheLocaleAsNodeDoes() {
    assertEquals(Locale.US, CallerLocale.localeOf(Map.of()));
    assertEquals(Locale.US, CallerLocale.localeOf(Map.of("LC_ALL", "C.UTF-8", "LANG", "de_DE")));
    assertEquals(
        Locale.FRANCE, CallerLocale.localeOf(Map.of("LC_MESSAGES", "fr_FR@euro", "LANG", "de")));
  }

  @Test
  void restartsWhenALoadedFileChanges() throws Exception {
    Files.writeString(folder.resolve("a.env"), "V=one");
    Path part = Files.createDirectory(folder.resolve("lib")).resolve("part.mjs");
    Files.writeString(part, "export default 1; setInterval(() => {}, 1000);");
    Files.writeString(
        folder.resolve("a.mjs"),
        "import n from './lib/part.mjs'; console.log(n, process.env.V, process.execArgv);");
    try (Session session =
        new Session(folder, Map.of(), Session.GANGWAY, "--watch", "--env-file=a.env", "a.mjs")) {
      session.stdout.expect("1 one [ '--env-file=a.env' ]");
      // Replaced as an editor does, while the program runs.
      Path draft = Files.writeString(folder.resolve("draft"), "export default 2;");
      Files.move(draft, part, StandardCopyOption.ATOMIC_MOVE);
      session.stdout.expect("Restarting 'a.mjs'\n2 one");
      session.stdout.expect("Completed running 'a.mjs'");
      Files.writeString(folder.resolve("a.env"), "V=two");
      session.stdout.expect("2 two");
      session.process.toHandle().destroy();
      assertTrue(session.awaitExit().stderr().isEmpty(), session.stderr.toString());
    }
  }
}
