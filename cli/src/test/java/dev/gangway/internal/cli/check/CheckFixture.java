package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A folder of tests, and the command to run on it. */
abstract class CheckFixture {
  static final Path ROOT = Path.of(System.getProperty("gangway.root"));

  @TempDir Path folder;
  String output = "";

  abstract String launcher() throws IOException;

  Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  void check(int expectedStatus, String... options) throws IOException {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String[] arguments =
        Stream.concat(Stream.of(folder.toString()), Stream.of(options)).toArray(String[]::new);
    int status =
        new CheckCommand(launcher()).commandLine().setOut(out).setErr(out).execute(arguments);
    output = text.toString();
    assertEquals(expectedStatus, status, output);
  }

  void assertPrinted(String... parts) {
    for (String part : parts) {
      assertTrue(output.contains(part), "no \"" + part + "\" in:\n" + output);
    }
  }

  /** Builds an addon whose functions answer(), unused() and crash() each import something. */
  Path buildAddon(int answer) throws IOException, InterruptedException {
    Path source =
        write(
            "addon.c",
            """
        #include <node_api.h>
        #include <sys/resource.h>
        static napi_value answer(napi_env env, napi_callback_info info) {
          napi_value result;
          napi_create_int32(env, ANSWER, &result);
          return result;
        }
        static napi_value unused(napi_env env, napi_callback_info info) {
          napi_value result;
          napi_create_object(env, &result);
          return result;
        }
        static napi_value crash(napi_env env, napi_callback_info info) {
          setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
          return *(napi_value volatile *)8;
        }
        NAPI_MODULE_INIT() {
          napi_property_descriptor methods[] = {{"answer", 0, answer}, {"unused", 0, unused}, {"crash", 0, crash}};
          napi_define_properties(env, exports, 3, methods);
          return exports;
        }
        """);
    Path addon = folder.resolve("addon.node");
    String headers = "-I" + ROOT.resolve("node_modules/node-api-headers/include");
    Process compiler =
        new ProcessBuilder(
                "cc",
                "-shared",
                "-fPIC",
                "-DANSWER=" + answer,
                headers,
                source.toString(),
                "-o",
                addon.toString())
            .redirectErrorStream(true)
            .start();
    String messages = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, compiler.waitFor(), messages);
    return addon;
  }
}
