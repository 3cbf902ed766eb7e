package dev.gangway.internal.bindings.modules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.registry.BindingRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the conformance scripts cannot show, because Node has no counterpart or differs. */
class ModuleLoadingTest {
  private static Engine engine;

  @TempDir Path folder;
  private final InstanceOptions options = new InstanceOptions(new BindingRegistry());

  private record Outcome(int code, String output) {}

  @BeforeAll
  static void openEngine() {
    engine = Engines.newSharedEngine();
  }

  @AfterAll
  static void closeEngine() {
    engine.close();
  }

  @BeforeEach
  void useFolder() throws IOException {
    options.engine = engine;
    options.directory = folder.toRealPath().toString();
  }

  private Outcome run(Consumer<NodeInstance> main) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    options.stdout = output;
    options.stderr = output;
    int code = NodeInstance.start(options, main).join();
    return new Outcome(code, output.toString(UTF_8).replace(options.directory, "ROOT"));
  }

  private static Object enter(NodeInstance instance, String function, Object... arguments) {
    Object entry = instance.requireBuiltin("internal/modules/entry.js");
    return instance.js().invoke(entry, function, arguments);
  }

  private Outcome call(String function, Object... arguments) {
    return run(instance -> enter(instance, function, arguments));
  }

  private void assertPrints(String expected, String source) {
    assertEquals(new Outcome(0, expected + "\n"), call("evalMain", source));
  }

  private static void assertFailsWith(String start, Outcome outcome) {
    assertEquals(1, outcome.code(), outcome.output());
    assertTrue(outcome.output().startsWith(start), outcome.output());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void linkedModulesAreFoundByName() {
    options.linkedModules.put("host", instance -> instance.js().evaluate("({ id: 7 })", "host"));
    assertPrints(
        "7 true",
        """
        import host, { id } from 'host';
        import { createRequire } from 'module';
        console.log(id, createRequire(import.meta.url)('host') === host);
        """);
  }

  @Test
  void anAddonCanBeImported() throws IOException {
    write("addon.node", "");
    assertPrints(
        "ROOT/addon.node true",
        """
        process.dlopen = (module, file) => { module.exports = { file }; };
        import('./addon.node').then((addon) =>
          console.log(addon.file, addon.default === require('./addon')));
        """);
  }

  @Test
  void aMissingBuiltinThrowsOnlyWhenUsed() {
    assertTrue(BuiltinModules.unimplemented().contains("wasi"));
    assertFalse(BuiltinModules.unimplemented().contains("vm"));
    assertTrue(BuiltinModules.isBuiltin("node:sqlite"));
    assertFalse(BuiltinModules.isBuiltin("sqlite"));
    assertPrints(
        "node:wasi.WASI is not implemented in Gangway",
        """
        import { WASI } from 'node:wasi';
        class Mine extends WASI {}
        try { new Mine(); } catch (error) { console.log(error.message); }
        """);
  }

  @Test
  void utf16IsReadWithOrWithoutItsMark() throws IOException {
    int count = 0;
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\uFEFF")) {
        Path home = Files.createDirectory(folder.resolve("p" + count++));
        Files.writeString(home.resolve("package.json"), mark + "{\"main\":\"a.js\"}", charset);
        Files.writeString(home.resolve("a.js"), mark + "module.exports=require('./b')", charset);
        Files.writeString(home.resolve("b.json"), mark + "\"é日\"", charset);
      }
    }
    assertPrints("é日 é日 é日 é日", "console.log(...[0, 1, 2, 3].map((n) => require('./p' + n)))");
  }

  @Test
  void eachGarbledFileWarnsOnceAndLoadsAsOnNode() throws IOException {
    Files.writeString(folder.resolve("a.cjs"), "\r\nmodule.exports = 'é'", ISO_8859_1);
    Files.writeString(folder.resolve("a.mjs"), "export default 'ä'", ISO_8859_1);
    Files.writeString(folder.resolve("a.json"), "\"ß\"", ISO_8859_1);
    Files.writeString(folder.resolve("wide.json"), "\uFEFF1", Charset.forName("UTF-32LE"));
    Files.write(folder.resolve("cut.json"), new byte[] {'1', 0, '2'});
    write("mac.env", "A=1\nB=2\rC=3\r");
    Files.createDirectory(folder.resolve("p"));
    Files.writeString(folder.resolve("p/package.json"), "{\"author\":\"Ñ\"}", ISO_8859_1);
    assertPrints(
        """
        \uFFFD \uFFFD \uFFFD 2C=3 SyntaxError SyntaxError ERR_INVALID_PACKAGE_CONFIG
        ROOT/a.cjs is not valid UTF-8, first at byte 0xE9 on line 2
        ROOT/a.mjs is not valid UTF-8, first at byte 0xE4 on line 1
        ROOT/a.json is not valid UTF-8, first at byte 0xDF on line 1
        ROOT/wide.json looks like UTF-32, but was read as UTF-8
        ROOT/cut.json looks like damaged UTF-16, and was read as UTF-8
        ROOT/p/package.json is not valid UTF-8, first at byte 0xD1 on line 1
        ROOT/mac.env has a CR without an LF on line 2, which ends no line, so its variables run together\
        """,
        """
        const warnings = [];
        process.removeAllListeners('warning').on('warning', ({ message }) => warnings.push(message.split('. ')[0]));
        const load = (name) => { try { return require(name) } catch (error) { return error.code ?? error.name } };
        const loadAll = () => ['./a.cjs', './a.mjs', './a.json', './wide.json', './cut.json', './p'].map(load);
        loadAll();
        for (const file of Object.keys(require.cache)) delete require.cache[file];
        const [script, module, json, ...refused] = loadAll();
        process.loadEnvFile(path.resolve('mac.env'));
        process.loadEnvFile('mac.env');
        console.log(script, module.default, json, process.env.B, ...refused);
        import('./a.json?again', { with: { type: 'json' } }).then(() => setImmediate(() => console.log(warnings.join('\\n'))));
        """);
  }

  @Test
  void theWarningPrecedesTheErrorThatItExplains() throws IOException {
    Files.writeString(folder.resolve("a.js"), "let café", ISO_8859_1);
    String output = call("runMain", "a.js").output();
    assertTrue(
        output.matches("(?s).*a.js is not valid UTF-8.*Save it as UTF-8.*SyntaxError.*"), output);
  }

  @Test
  void validFilesDoNotWarn() throws IOException {
    write("a.cjs", "\uFEFFmodule.exports =\r\n'\uFFFD'\r\n");
    write("a.env", "\uFEFFA=\uFFFD\r\nB=2\r");
    assertPrints(
        "\uFFFD \uFFFD 2",
        "process.loadEnvFile('a.env'); console.log(require('./a.cjs'), process.env.A, process.env.B)");
  }

  @Test
  void instancesOnOneEngineShareParsedCodeUntilItChanges() throws IOException {
    for (String file : List.of("a.cjs", "a.mjs")) {
      String start = file.endsWith("mjs") ? "export const f =" : "exports.f =";
      List<Object> parsed = new ArrayList<>();
      for (int result : new int[] {1, 1, 2}) {
        write(file, start + " () => " + result);
        var unused =
            run(
                instance -> {
                  Object exports = enter(instance, "requireFrom", options.directory, "./" + file);
                  parsed.add(
                      ((JSFunctionObject) instance.js().get(exports, "f")).getFunctionData());
                });
        System.gc();
      }
      assertSame(parsed.get(0), parsed.get(1), file);
      assertNotSame(parsed.get(1), parsed.get(2), file);
    }
  }

  @Test
  void importFromResolvesInItsDirectory() throws IOException {
    Files.createDirectory(folder.resolve("app"));
    write("app/a.mjs", "console.log(await 'imported')");
    assertEquals(new Outcome(0, "imported\n"), call("importFrom", "app", "./a.mjs"));
  }

  @Test
  void evalSeesBuiltinsAndPrintsItsValue() {
    Outcome printed =
        run(
            instance -> {
              Object settings = instance.js().evaluate("({ print: true })", "settings");
              enter(instance, "evalMain", "path.join(__dirname, __filename)", settings);
            });
    assertEquals(new Outcome(0, "[eval]\n"), printed);
    assertPrints("undefined", "console.log(await typeof require)");
    options.flags.put("--input-type", List.of("module"));
    assertPrints("undefined", "console.log(typeof require)");
  }

  @Test
  void checkingSyntaxRunsNothing() throws IOException {
    write("good.js", "import 'absent'; console.log('ran')");
    write("bad.mjs", "\nwith (a) {}");
    assertEquals(new Outcome(0, ""), call("checkSyntax", "good"));
    assertFailsWith("ROOT/bad.mjs:2\nwith (a) {}\n^^^^\n", call("checkSyntax", "bad.mjs"));
    assertFailsWith("[stdin]:1\na b\n  ^\n\nSyntaxError", call("checkSyntax", "[stdin]", "a b"));
  }

  @Test
  void anUncaughtErrorShowsItsSource() throws IOException {
    write("a.js", "\n\tthrow Object.assign(new RangeError('x'));");
    write("b.mjs", "await 0;\nthrow new TypeError('y');");
    write("c.mjs", "import { absent } from 'node:path';");
    write("d.ts", "let a: number;");
    assertFailsWith("ROOT/a.js:2\n\tthrow Object", call("runMain", "a.js"));
    assertFailsWith(
        "file://ROOT/b.mjs:2\nthrow new TypeError('y');\n^\n\nTypeError: y\n    at file://ROOT/b.mjs:2:7",
        call("runMain", "b.mjs"));
    assertFailsWith(
        "file://ROOT/c.mjs:1\nimport { absent } from 'node:path';\n         ^^^^^^\n",
        call("runMain", "c.mjs"));
    assertTrue(call("runMain", "d.ts").output().contains("Loading TypeScript (ROOT/d.ts)"));
    assertEquals(
        new Outcome(1, "[eval]:1\nthrow { a: 1 }\n^\n\n{ a: 1 }\n"),
        call("evalMain", "throw { a: 1 }"));
  }
}
