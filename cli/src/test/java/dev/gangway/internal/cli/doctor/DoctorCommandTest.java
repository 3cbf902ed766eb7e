package dev.gangway.internal.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.bindings.modules.BuiltinModules;
import dev.gangway.internal.inspection.Json;
import dev.gangway.internal.platform.Processor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorCommandTest {
  private static final String CPU = Processor.current().nodeName();
  private static final byte[] WINDOWS = {'M', 'Z', 0, 0};

  private static byte[] nodeApi;
  private static byte[] v8;
  private static byte[] unresolved;

  private Path project;

  private record Run(int status, String out, String err) {}

  @BeforeAll
  static void compileAddons(@TempDir Path folder) throws Exception {
    // The constructor would end this JVM if the doctor loaded a file.
    String addon =
        "void abort(void); __attribute__((constructor)) static void run(void) { abort(); }"
            + "void %1$s(void); void napi_register_module_v1(void) { %1$s(); }";
    nodeApi = compile(folder, addon.formatted("uv_run"));
    v8 = compile(folder, addon.formatted("_ZN2v87Isolate10GetCurrentEv"));
    unresolved = compile(folder, addon.formatted("napi_absent"));
  }

  private static byte[] compile(Path folder, String source) throws Exception {
    Files.writeString(folder.resolve("a.c"), source);
    Process cc =
        new ProcessBuilder("cc", "-shared", "-fPIC", "-o", "a.node", "a.c")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(cc.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, cc.waitFor(), output);
    return Files.readAllBytes(folder.resolve("a.node"));
  }

  @BeforeEach
  void setUp(@TempDir Path folder) throws IOException {
    project = folder.toRealPath();
  }

  private void write(String file, byte[] bytes) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.write(project.resolve(file), bytes);
  }

  private void write(String file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes a package.json; {@code fields} uses single quotes. */
  private void manifest(String folder, String name, String fields) throws IOException {
    String json =
        "{'name': '%s', 'version': '1.0.0'%s}"
            .formatted(name, fields.isEmpty() ? "" : ", " + fields);
    write(folder + "/package.json", json.replace('\'', '"'));
  }

  private void install(String name, String fields) throws IOException {
    manifest("node_modules/" + name, name, fields);
  }

  private void link(String from, String to) throws IOException {
    Files.createDirectories(project.resolve(from).getParent());
    Files.createSymbolicLink(project.resolve(from), project.resolve(to));
  }

  private static Run doctor(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = DoctorCommand.run(arguments, new PrintWriter(out), new PrintWriter(err, true));
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns the JSON report's packages by name. */
  private Map<Object, Map<?, ?>> examine(String path, int status) throws IOException {
    Run run = doctor(project.resolve(path).toString(), "--json");
    assertEquals(status, run.status(), run.out() + run.err());
    Map<?, ?> report = Json.parseObject(run.out(), 5);
    assertEquals("1", report.get("version"));
    assertEquals(String.valueOf(status == 0), report.get("canRun"));
    Map<Object, Map<?, ?>> packages = new LinkedHashMap<>();
    for (Object entry : (List<?>) report.get("packages")) {
      packages.put(((Map<?, ?>) entry).get("name"), (Map<?, ?>) entry);
    }
    return packages;
  }

  private static List<?> problems(Map<?, ?> entry) {
    return ((List<?>) entry.get("problems"))
        .stream().map(each -> ((Map<?, ?>) each).get("kind")).toList();
  }

  private void assertBinary(String path, Map<?, ?> entry) {
    assertEquals(project.resolve(path).toString(), entry.get("binary"));
  }

  @Test
  void otherBuildsBesideAFittingOneAreNoFault() throws IOException {
    install("fast", "");
    write("node_modules/fast/binding.gyp", "{}");
    write("node_modules/fast/prebuilds/linux-" + CPU + "/node.napi.node", nodeApi);
    write("node_modules/fast/prebuilds/linux-" + CPU + "/node.abi137.node", v8);
    write("node_modules/fast/prebuilds/win32-x64/node.napi.node", WINDOWS);
    Map<?, ?> fast = examine(".", 0).get("fast");
    assertEquals("node-api", fast.get("api"));
    assertBinary("node_modules/fast/prebuilds/linux-" + CPU + "/node.napi.node", fast);
    assertEquals(List.of(), fast.get("notes"));
  }

  @Test
  void namesWhatStopsEachPackage() throws IOException {
    for (String name : List.of("engine", "lacking", "foreign", "cut", "unbuilt", "plain")) {
      install(name, "");
    }
    install("old", "'dependencies': {'nan': '2'}");
    install("fetched", "'scripts': {'install': 'prebuild-install -r napi'}");
    write("node_modules/engine/build/Release/a.node", v8);
    write("node_modules/lacking/a.node", unresolved);
    write("node_modules/foreign/prebuilds/win32-x64/a.node", WINDOWS);
    write("node_modules/cut/prebuilds/linux-" + CPU + "/a.node", Arrays.copyOf(nodeApi, 1000));
    write("node_modules/cut/prebuilds/linux-s390x/a.node", nodeApi);
    write("node_modules/unbuilt/binding.gyp", "{}");
    write("node_modules/old/binding.gyp", "{}");
    write("node_modules/plain/test/sample.node", "");
    write("node_modules/broken/package.json", "{");
    var packages = examine(".", 1);
    Map.of(
            "engine",
            "v8",
            "lacking",
            "missing-symbol",
            "foreign",
            "no-binary",
            "cut",
            "damaged",
            "unbuilt",
            "not-built",
            "fetched",
            "not-built",
            "old",
            "v8",
            "broken",
            "bad-manifest")
        .forEach((name, kind) -> assertEquals(List.of(kind), problems(packages.get(name)), name));
    assertEquals(List.of(), problems(packages.get("plain")));
    assertEquals(List.of("napi_absent"), packages.get("lacking").get("unresolvedSymbols"));
  }

  @Test
  void aPlatformPackagesBinaryBelongsToItsOwner() throws IOException {
    String optional =
        "'optionalDependencies': {'@s/%1$s-linux-"
            + CPU
            + "-gnu': '1', '@s/%1$s-darwin-arm64': '1'}";
    install("@s/here", optional.formatted("here"));
    install("@s/here-linux-" + CPU + "-gnu", "'os': ['linux'], 'cpu': ['" + CPU + "']");
    write("node_modules/@s/here-linux-" + CPU + "-gnu/a.node", nodeApi);
    install("@s/moved", optional.formatted("moved"));
    install("@s/moved-darwin-arm64", "'os': ['darwin'], 'cpu': ['arm64']");
    write("node_modules/@s/moved-darwin-arm64/a.node", "");
    install("@s/mac-extra", "'os': ['darwin']");
    write("node_modules/@s/mac-extra/a.node", "");
    var packages = examine("node_modules", 1);
    assertEquals(List.of("@s/here", "@s/moved", "node_modules"), List.copyOf(packages.keySet()));
    assertBinary("node_modules/@s/here-linux-" + CPU + "-gnu/a.node", packages.get("@s/here"));
    assertTrue(
        packages
            .get("@s/moved")
            .toString()
            .contains("@s/moved-linux-" + CPU + "-gnu, which is not installed"));
    assertEquals(List.of("@s/here"), List.copyOf(examine("node_modules/@s/here", 0).keySet()));
  }

  @Test
  void followsPnpmLinksNestedFoldersWorkspacesAndCycles() throws IOException {
    String store = "node_modules/.pnpm/%s@1.0.0/node_modules/%s";
    manifest(".", "app", "'dependencies': {'outer': '1'}");
    manifest(store.formatted("outer", "outer"), "outer", "'dependencies': {'inner': '1'}");
    manifest(store.formatted("inner", "inner"), "inner", "'dependencies': {'outer': '1'}");
    write(store.formatted("inner", "inner/a.node"), nodeApi);
    link("node_modules/outer", store.formatted("outer", "outer"));
    link(store.formatted("outer", "inner"), store.formatted("inner", "inner"));
    link(store.formatted("inner", "outer"), store.formatted("outer", "outer"));
    manifest("packages/tool", "tool", "");
    manifest("packages/tool/node_modules/a", "a", "");
    manifest("packages/tool/node_modules/a/node_modules/deep", "deep", "");
    link("packages/tool/again", ".");
    var packages = examine(".", 0);
    assertEquals(
        List.of("a", "app", "deep", "inner", "outer", "tool"), List.copyOf(packages.keySet()));
    assertBinary(store.formatted("inner", "inner/a.node"), packages.get("inner"));
    assertEquals(List.of("outer"), packages.get("app").get("addonsThrough"));
    assertEquals(List.of("inner", "outer"), List.copyOf(examine("node_modules/outer", 0).keySet()));
  }

  @Test
  void aFaultReachesThoseWhoRequireThePackage() throws IOException {
    manifest(".", "app", "'dependencies': {'needs': '1', 'likes': '1'}");
    install("needs", "'dependencies': {'engine': '1'}");
    install("likes", "'optionalDependencies': {'engine': '1'}");
    install("engine", "");
    write("node_modules/engine/a.node", v8);
    assertEquals(
        new Run(
            1,
            """
            PACKAGE       INTERFACE   VERDICT     BINARY
            app@1.0.0     JavaScript  CANNOT RUN  through likes, needs
            engine@1.0.0  V8/NAN      CANNOT RUN  a.node
            likes@1.0.0   JavaScript  can run     through engine
            needs@1.0.0   JavaScript  CANNOT RUN  through engine

            likes@1.0.0 (node_modules/likes)
              Note:    Its optional or peer dependency engine cannot run. It may work without.

            app@1.0.0 (PROJECT)
              Problem: It depends on needs, which cannot run.
              To do:   Follow the advice for each, or do without it.

            engine@1.0.0 (node_modules/engine)
              Problem: a.node: it is a V8 or NAN addon, not a Node-API one: it imports \
            v8::Isolate::GetCurrent from the C++ interface of V8 and Node.
              To do:   Use a version or a replacement of the package that is built on Node-API.

            needs@1.0.0 (node_modules/needs)
              Problem: It depends on engine, which cannot run.
              To do:   Follow the advice for each, or do without it.

            4 packages: 1 can run, 3 cannot.
            """
                .replace("PROJECT", project.toString()),
            ""),
        doctor(project.toString()));
  }

  @Test
  void aBuiltinThatWeLackIsOnlyANote() throws IOException {
    List<String> lacking = BuiltinModules.unimplemented().subList(0, 2);
    install("user", "");
    write(
        "node_modules/user/a.js",
        "require('fs'); require( '%s' ); throw 1;".formatted(lacking.get(0)));
    write("node_modules/user/b.mjs", "import x from\"%s\"".formatted(lacking.get(1)));
    assertEquals(
        lacking.stream().sorted().toList(), examine(".", 0).get("user").get("missingBuiltins"));
  }

  @Test
  void aProjectThatIsNotInstalledCannotRun() throws IOException {
    manifest(".", "app", "'dependencies': {'not-installed-anywhere': '1'}");
    assertEquals(List.of("not-installed"), problems(examine("package.json", 1).get("app")));
  }

  @Test
  void readsManifestsAsPeopleSaveThem() throws IOException {
    write("node_modules/a/package.json", "\uFEFF{\"name\": \"marked\"}\r\n");
    write("node_modules/b/package.json", "{\"name\": \"wide\"}".getBytes(UTF_16));
    write("node_modules/c/package.json", "{\"name\": [], \"dependencies\": 3, \"os\": null}");
    assertTrue(examine(".", 0).keySet().containsAll(List.of("marked", "wide", "c")));
  }

  @Test
  void aNameCannotSteerTheTerminal() throws IOException {
    manifest(".", "a\\u001b[2J", "");
    write("a.node", nodeApi);
    String out = doctor(project.toString()).out();
    assertTrue(out.contains("a?[2J@1.0.0"), out);
    assertFalse(out.contains("\033"), out);
  }

  @Test
  void examinesASingleFile() throws IOException {
    write("good.node", nodeApi);
    write("win32-x64/bad.node", WINDOWS);
    assertBinary("good.node", examine("good.node", 0).get("good.node"));
    assertEquals(
        List.of("other-platform"), problems(examine("win32-x64/bad.node", 1).get("bad.node")));
  }

  @Test
  void badUsageExitsWithTwo() {
    Run absent = doctor(project + "/absent");
    assertEquals(2, absent.status());
    assertTrue(absent.err().contains("absent: no such file or directory"), absent.err());
    assertEquals(2, doctor("--unknown").status());
    assertEquals(2, doctor("a", "b").status());
    assertEquals(0, doctor("--help").status());
  }
}
