package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String UP = "\033OA";

  /** JLine turns bracketed paste on once it reads keys. */
  private static final String READING = "\033[?2004h";

  @TempDir Path folder;

  /** Starts the REPL on a pseudo-terminal, and prints the terminal's settings after it. */
  private Session openTerminal() throws IOException {
    Map<String, String> environment =
        Map.of(
            "TERM", "xterm", "HOME", folder.toString(), "SHELL", "/bin/sh", "N", Session.GANGWAY);
    String command = "trap : INT; stty rows 24 cols 100; \"$N\"; echo status $?; stty -a";
    return new Session(folder, environment, "script", "-qec", command, "/dev/null");
  }

  private static void enter(Session session, String keys, String answer) throws Exception {
    session.stdout.expect(READING);
    session.type(keys);
    session.stdout.expect(answer);
  }

  private static void assertLeftWell(Session session, int status) throws Exception {
    session.stdout.expect("status " + status);
    session.stdout.expect(" icanon ");
    session.stdout.expect(" echo ");
  }

  @Test
  void editsAndEvaluatesOnATerminal() throws Exception {
    Path history = Files.writeString(folder.resolve(".node_repl_history"), "2]\r[40 + 1,\nold");
    try (Session session = openTerminal()) {
      enter(session, UP + "\r", "[ 41, 2 ]");
      enter(session, "const box = {\r", "| ");
      session.type("get risky() { globalThis.ran = true; return {} }, unique: 6 * 7 }\r");
      session.stdout.expect("undefined");
      enter(session, "bo\t.uni\t\r", "42");
      enter(session, "box.risky.toStr\t", "toStr");
      session.type(CTRL_C);
      enter(session, "[_, typeof ran, '!\\\\é']\r", "[ 42, 'undefined', '!\\\\é' ]");
      enter(session, "const late = await Promise.resolve(50)\r", "undefined");
      enter(session, "late + 5\r", "55");
      enter(session, "(1 +\r", "| ");
      session.type(".break\r");
      enter(session, ".editor\r", "Entering editor mode");
      enter(session, "let n = 30\rn * 3" + CTRL_D, "90");
      enter(session, ".save saved.js\r", "Session saved");
      enter(session, CTRL_D, "");
      assertLeftWell(session, 0);
    }
    assertContains(Files.readString(folder.resolve("saved.js")), "late + 5\nlet n = 30\nn * 3");
    String saved = Files.readString(history);
    assertTrue(saved.startsWith(".save saved.js\nn * 3\rlet n = 30\n"), saved);
    assertTrue(saved.endsWith("\rconst box = {\n2]\r[40 + 1,\nold"), saved);
  }

  @Test
  void keepsTheLoopRunningAndObeysCtrlC() throws Exception {
    try (Session session = openTerminal()) {
      enter(
          session, "void fs.watch('.', function () { this.close(); throw 6 * 9 })\r", "undefined");
      session.stdout.expect(READING);
      Files.createFile(folder.resolve("trigger"));
      session.stdout.expect("Uncaught 54");
      session.type("console.log(7 * 9); while (true);\r");
      session.stdout.expect("63");
      session.type(CTRL_C);
      session.stdout.expect("Script execution was interrupted");
      enter(session, "await new Promise(() => setImmediate(console.log, 8 * 9))\r", "72");
      session.type(CTRL_C);
      session.stdout.expect("Script execution was interrupted");
      enter(session, CTRL_C, "(To exit, press Ctrl+C again");
      enter(session, CTRL_C, "");
      assertLeftWell(session, 0);
    }
  }

  @Test
  void restoresTheTerminalWhenACallbackExits() throws Exception {
    try (Session session = openTerminal()) {
      enter(session, "void fs.watch('.', () => process.exit(4))\r", "undefined");
      session.stdout.expect(READING);
      Files.createFile(folder.resolve("trigger"));
      assertLeftWell(session, 4);
    }
  }

  @Test
  void keepsWhatAwaitedInputDeclares() throws Exception {
    try (Session session = new Session(folder, Map.of(), Session.GANGWAY, "-i")) {
      session.type(
          """
          const { a, b: [c = 3] } = await { a: 1, b: [] }; function f() { return a } class K {} a
          for await (var i of [1, 2]) { var last = i } for (var j = 0; j < 2; j++); await 0
          [f(), c, K.name, i, last, j]
          await 0, Promise.resolve(5)
          { x: await 1 }
          await Promise.reject(0)
          (await import('node:path')).sep
          import { sep as s } from 'path'
          """);
      assertContains(
          session.finish().stdout(),
          """
          > 1
          > 0
          > [ 1, 3, 'K', 2, 2, 2 ]
          > Promise { 5 }
          > { x: 1 }
          > Uncaught 0
          > '/'
          """,
          "const { sep: s } = await import(\"path\");");
    }
  }

  @Test
  void sendsACallbacksErrorToItsOwnRepl() throws Exception {
    String script =
        """
        const [input, output] = [new stream.PassThrough(), new stream.PassThrough()];
        repl.start({ input, output, prompt: '', ignoreUndefined: true });
        output.on('data', (text) => {
          if (text.length === 0) return;
          process.stdout.write(text);
          outside();
        });
        let outside;
        new Promise((resolve) => (outside = resolve)).then(() => setTimeout(() => { throw 'other' }));
        input.write('void setTimeout(() => { throw "own" })\\n');
        """;
    Session.Outcome outcome = Session.gangway(folder, "-e", script);
    assertEquals("Uncaught 'own'\n", outcome.stdout());
    assertEquals(1, outcome.status());
    assertContains(outcome.stderr(), "other");
  }
}
