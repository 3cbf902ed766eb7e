package dev.gangway.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.gangway.internal.cli.Session.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the same shell lines with Gangway and with Node as $N, and compares stdout and status. */
class SameAsNodeTest {
  private static final String LINES =
      """
      $N -v
      $N --no_warnings --title=x -C one argv.js -e --b=c ''
      $N -- check --inspect
      $N -p 'JSON.stringify([process.argv.slice(1), process.execArgv, os.EOL, __filename])' -- -a b
      $N -pe 1 -p '\\-2'
      $N -e 'process.exitCode = 3; console.log(typeof gc, process.title)' --expose_gc --title t
      $N -e 'console.log(1); throw new Error("x")'
      $N --input-type=module --import ./first.mjs -r ./first.cjs -e 'console.log(await order)'
      $N --conditions=custom --no-addons -p 'require("#pick")'
      $N -c argv.js
      $N --check broken.js
      echo 'let let' | $N -c
      echo '[__filename, process.argv.slice(1)]' | $N -p - a
      echo 'import { sep } from "path"; console.log(sep)' | $N
      $N missing.js
      $N --unhandled-rejections=none --max-old-space-size=99 --no-experimental-websocket reject.js
      $N --no-warnings --warnings --stack-trace-limit=3 -p '[process.noProcessWarnings, Error.stackTraceLimit]'
      A=0 $N --env-file=one.env --env-file two.env --env-file-if-exists=no.env -p 'e = process.env; [e.A, e.B, e.C, order]'
      $N --env-file=no.env argv.js
      NODE_OPTIONS='-r "./first.cjs" --title="a \\"b\\""' $N -p '[order, process.title, process.execArgv.length]'
      NODE_DEBUG='on*' $N -p '[util.debuglog("one").enabled, util.debuglog("two").enabled]'
      $N --test --test-reporter=tap --test-name-pattern=good sample.test.js | grep -E '^(ok|not ok|# (pass|fail))'
      $N --test sample.test.js >/dev/null
      $N marked.js
      $N shebang.js
      $N -i <session.txt
      $N custom-repl.js
      $N --nope 2>&1 | cut -d: -f2-
      $N -e --print
      $N -r=x 2>&1 | cut -d: -f2-
      $N --require= argv.js 2>&1 | cut -d: -f2-
      $N --no-require argv.js 2>&1 | cut -d: -f2-
      $N -c -e 1 2>&1 | cut -d: -f2-
      $N --watch -p 1
      $N --unhandled-rejections=sometimes argv.js
      $N --cpu-prof-name=x argv.js 2>&1 | cut -d: -f2-
      $N --inspect=80 argv.js
      NODE_OPTIONS='--eval=1' $N argv.js 2>&1 | cut -d: -f2-
      NODE_OPTIONS='"--title' $N argv.js
      """;

  private static final String SESSION =
      """
      1 + 1
      _ * 2
      let a = {
      b: [1,
      2] }
      a
      { x: 1 }
      { x: 1 };
      `a
      b`
      throw new Error('boom')
      _error.message
      throw 5
      throw null
      nope
      foo(
      .break
      .foo
      .5
      .help
      _ = 4
      7
      _
      [module.id, typeof require, typeof __filename, path.sep]
      .load first.cjs
      .load no.js
      .save
      npm install x
      .exit
      """;

  private static final String CUSTOM_REPL =
      """
      const repl = require('node:repl');
      const { PassThrough } = require('node:stream');
      const { once } = require('node:events');
      async function drive(options, lines, prepare) {
        const input = new PassThrough();
        const server = repl.start({ input, output: process.stdout, ...options });
        prepare(server);
        const exit = once(server, 'exit');
        input.end(lines.join('\\n') + '\\n');
        await exit;
        console.log('exited');
      }
      (async () => {
        const evaluate = (code, context, file, done) =>
          code.endsWith(';\\n') ? done(null, code) : done(new repl.Recoverable(new Error()));
        await drive({ prompt: '$ ', eval: evaluate, writer: JSON.stringify }, ['a', 'b;', '.hi you', '.help'], (server) =>
          server.defineCommand('hi', { help: 'Greet', action(name) { console.log('hi', name); this.displayPrompt(); } }));
        await drive({ ignoreUndefined: true }, ['given', 'var own = 1', 'Buffer.from("a")', '.clear', 'typeof own', 'given'], (server) => {
          server.context.given = { alpha: 1, also: 2 };
          server.on('reset', (context) => { context.given = 'reset'; });
          server.complete('given.al', (error, [words, typed]) => console.log(words.filter(Boolean), typed));
        });
        await drive({ replMode: repl.REPL_MODE_STRICT, useGlobal: true }, ['undeclared = 1'], () => {});
        console.log(typeof own);
      })();
      """;

  @TempDir Path folder;

  private void writeFiles() throws IOException {
    String argv = "console.log(process.argv.slice(2), process.execArgv)";
    write("argv.js", argv);
    write("check", argv);
    write("first.cjs", "(globalThis.order ??= []).push('require')");
    write("first.mjs", "(globalThis.order ??= []).push('import')");
    write(
        "package.json",
        """
        {"imports": {"#pick": {"node-addons": "./no.json", "custom": "./yes.json"}}}
        """);
    write("yes.json", "\"custom\"");
    write("broken.js", "console.log(1); let = = 2");
    write("reject.js", "Promise.reject(1); setTimeout(console.log, 1, 'alive')");
    write("one.env", "A=1\r\nB=1\r\nC=\"x\\ny\" # comment\r\nNODE_OPTIONS=-r ./first.cjs\r\n");
    write("two.env", "export B=2");
    write("marked.js", "\uFEFFconsole.log(`a\r\nb`.length)\r\n");
    write("shebang.js", "#!/usr/bin/env node\r\nconsole.log(new Error().stack.includes(':2:'))");
    write(
        "sample.test.js",
        "const test = require('node:test'); test('good', () => {}); test('bad', () => no())");
    write("session.txt", SESSION);
    write("custom-repl.js", CUSTOM_REPL);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @TestFactory
  Stream<DynamicTest> commandLines() throws IOException {
    writeFiles();
    ExecutorService pair = Executors.newFixedThreadPool(2);
    List<DynamicTest> tests =
        LINES
            .lines()
            .map(line -> judge(line, pair.submit(() -> run(Session.GANGWAY, line))))
            .toList();
    return tests.stream().onClose(pair::close);
  }

  private DynamicTest judge(String line, Future<Outcome> running) {
    return DynamicTest.dynamicTest(
        line,
        () -> {
          Outcome expected = run(Session.NODE, line);
          Outcome actual = running.get();
          assertEquals(expected.stdout(), actual.stdout(), actual.stderr());
          assertEquals(expected.status(), actual.status(), actual.stderr());
        });
  }

  private Outcome run(String program, String line) throws Exception {
    String script = "set -o pipefail; " + line.replace("$N", "\"$N\"");
    try (Session session = new Session(folder, Map.of("N", program), "bash", "-c", script)) {
      return session.finish();
    }
  }
}
