package dev.gangway.internal.cli;

import static dev.gangway.internal.cli.Session.assertContains;
import static dev.gangway.internal.cli.Session.gangway;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.cli.Session.Outcome;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** --cpu-prof and --inspect. Node plays the part of DevTools. */
class ToolsTest {
  /** Prints the line of each pause and what an expression is there, and resumes. */
  private static final String DEBUGGER =
      """
      const socket = new WebSocket(process.argv[1]);
      const files = {};
      let id = 0;
      const send = (method, params) => socket.send(JSON.stringify({ id: ++id, method, params }));
      socket.onopen = () => ['Runtime.enable', 'Debugger.enable', 'Runtime.runIfWaitingForDebugger'].forEach((method) => send(method));
      socket.onmessage = ({ data }) => {
        const { method, params, result } = JSON.parse(data);
        if (method === 'Debugger.scriptParsed') files[params.scriptId] = path.basename(params.url);
        if (method === 'Debugger.paused') {
          const [{ callFrameId, location }] = params.callFrames;
          process.stdout.write(`${files[location.scriptId]}:${location.lineNumber + 1} `);
          send('Debugger.evaluateOnCallFrame', { callFrameId, expression: 'String(answer)' });
        } else if (result?.result) {
          process.stdout.write(`${result.result.value};`);
          send('Debugger.resume');
        }
      };
      """;

  @TempDir Path folder;

  private Outcome node(String... words) throws Exception {
    try (Session node = new Session(folder, Map.of(), Session.NODE, words)) {
      return node.finish();
    }
  }

  @ParameterizedTest
  @CsvSource({"process.exit()", "0"})
  void writesAProfile(String ending) throws Exception {
    Files.writeString(
        folder.resolve("a.js"),
        """
        // Works for a fixed amount, which takes many samples on any machine.
        function busy() { let n = 1n; for (let i = 0; i < 2e6; i++) n = (n * 31n + 7n) % 1000003n; }
        busy();
        """
            + ending);
    assertEquals(
        new Outcome(0, "", ""), gangway(folder, "--cpu-prof", "--cpu-prof-dir=out/new", "a.js"));
    String judge =
        """
        const [name] = fs.readdirSync('out/new');
        assert.match(name, /^CPU\\.\\d{8}\\.\\d{6}\\.\\d+\\.0\\.001\\.cpuprofile$/);
        const { nodes, samples, timeDeltas, startTime, endTime } = JSON.parse(fs.readFileSync(`out/new/${name}`));
        assert.equal(samples.length, timeDeltas.length);
        assert(timeDeltas.reduce((a, b) => a + b) <= endTime - startTime);
        assert.equal(new Set(nodes.flatMap((node) => node.children)).size, nodes.length - 1);
        const { id, callFrame } = nodes.find((node) => node.callFrame.functionName === 'busy');
        `${samples.includes(id)} ${path.basename(callFrame.url)} ${callFrame.lineNumber}`
        """;
    assertEquals(new Outcome(0, "true a.js 1\n", ""), node("-p", judge));
  }

  @ParameterizedTest
  @CsvSource({
    "--inspect-wait=127.0.0.1:0, a.js, a.js:3 42;",
    "--inspect-brk=0, a.js, a.js:2 undefined;a.js:3 42;",
    "--inspect-brk=0, a.mjs, a.mjs:2 undefined;a.mjs:3 42;"
  })
  void pausesForADebugger(String option, String file, String pauses) throws Exception {
    Files.writeString(folder.resolve(file), "\nvar answer = 42;\ndebugger;\nconsole.log('end');");
    try (Session session = new Session(folder, Map.of(), Session.GANGWAY, option, file)) {
      String address = session.stderr.match("(ws://127\\.0\\.0\\.1:\\S+)\\s").group(1);
      assertEquals(pauses, node("-e", DEBUGGER, address).stdout());
      assertEquals("end\n", session.finish().stdout());
    }
  }

  @Test
  void listensWithoutWaitingAndLetsWorkersRun() throws Exception {
    Outcome outcome =
        gangway(
            folder,
            "--inspect=0",
            "-e",
            "new worker_threads.Worker('console.log(1)', { eval: true })");
    assertEquals("1\n", outcome.stdout(), outcome.stderr());
    assertContains(outcome.stderr(), "Debugger listening on ws://127.0.0.1:");
  }

  @Test
  void runsOnWhenThePortIsTaken() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Outcome outcome = gangway(folder, "--inspect=" + taken.getLocalPort(), "-p", "1");
      assertEquals("1\n", outcome.stdout());
      assertContains(outcome.stderr(), "Starting inspector on 127.0.0.1:", "failed");
    }
  }
}
