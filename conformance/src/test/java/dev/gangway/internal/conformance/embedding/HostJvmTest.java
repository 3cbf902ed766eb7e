package dev.gangway.internal.conformance.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application's JVM must not feel of a runtime. */
class HostJvmTest {
  private static final String G1 = "-XX:-UseSerialGC -XX:+UseG1GC -Xms256m -Xmx256m";
  private static final String LIMITED = G1 + " -XX:MaxDirectMemorySize=128m";

  @TempDir Path folder;

  private Jvm run(String classPath, String flags, Class<?> main, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(Jvm.NATIVE_ACCESS, Jvm.ALLOW_UNSAFE));
    command.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ", -1)));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return Jvm.run(folder, classPath, command.toArray(String[]::new));
  }

  private Jvm host(String flags, String... arguments) throws Exception {
    return run(Jvm.CLASS_PATH, flags, Hosts.class, arguments);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+DisableExplicitGC", "-XX:-DisableExplicitGC"})
  void shortLivedBuffersNeedNoFullCollection(String flag) throws Exception {
    assertEquals(
        new Jvm(0, "full collections: 0\nthe host's buffer counts: false\n", ""),
        host(LIMITED + " " + flag, "churn"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-XX:-DisableExplicitGC | true | allocated | 1",
        "-XX:+DisableExplicitGC | true | allocated | 1",
        "-XX:-DisableExplicitGC | false | RangeError, explained: true | 0"
      })
  void oldBuffersGetOneAsALastResort(String flag, String allow, String outcome, int collections)
      throws Exception {
    assertEquals(
        new Jvm(0, outcome + "\nfull collections: " + collections + "\n", ""),
        host(LIMITED + " -XX:+AlwaysTenure " + flag, "oldBuffers", allow));
  }

  @Test
  void aCallbackCanExitWhileAHookUsesTheRuntime() throws Exception {
    String out = "The runtime ended, because a callback called System.exit\nfuture failed: true\n";
    assertEquals(new Jvm(3, out, ""), host("", "exitInCallback"));
  }

  @Test
  void aHookCanCloseRuntimesThatAreStuck() throws Exception {
    assertEquals(new Jvm(0, "closed\n", ""), host("", "closeInHook"));
  }

  @Test
  void futuresCompleteWhileEveryCarrierIsPinned() throws Exception {
    assertEquals(
        new Jvm(0, "ready\n".repeat(4), ""),
        host("-Djdk.virtualThreadScheduler.parallelism=2", "pinnedCarriers"));
  }

  /** The JVM under test has no locale. */
  @Test
  void aPackageWithAnyNameLoadsFromAJar() throws Exception {
    Path jar = folder.resolve("app.jar");
    String snow = "app/node_modules/snow ☃/";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (var file :
          Map.of(
                  "app/package.json",
                  "{}",
                  snow + "index.js",
                  "require('./é.node'); module.exports = require('./100% é.json')",
                  snow + "main.js",
                  "console.log('ran')",
                  snow + "100% é.json",
                  "42")
              .entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
      out.putNextEntry(new JarEntry(snow + "é.node"));
      Files.copy(
          Packages.ROOT.resolve(
              "node_modules/bufferutil/prebuilds/linux-" + Packages.CPU + "/bufferutil.node"),
          out);
    }
    String classPath = Jvm.CLASS_PATH + File.pathSeparator + jar;
    assertEquals(new Jvm(0, "42\ntrue\nran\n", ""), run(classPath, "", Hosts.class, "jar"));
  }

  @Test
  void theFlightRecorderSeesEachKindOfEvent() throws Exception {
    String events =
        """
        dev.gangway.AddonLoad bufferutil.node
        dev.gangway.MemoryPressure
        dev.gangway.RuntimeEnd
        dev.gangway.RuntimeStart
        dev.gangway.SlowCall
        """;
    assertEquals(new Jvm(0, events, ""), host(G1, "record", Packages.ROOT.toString()));
  }

  /** The pattern matches the entries of the class path that the server keeps. */
  @ParameterizedTest
  @ValueSource(strings = {"(?!.*test-classes$).*", ".*/org/graalvm/.*", "nothing"})
  void aClosedApplicationUnloads(String keptByServer) throws Exception {
    Map<Boolean, String> paths =
        Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator))
            .collect(
                Collectors.partitioningBy(
                    entry -> entry.matches(keptByServer), Collectors.joining(File.pathSeparator)));
    Path tests = Path.of(Hosts.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertEquals(
        new Jvm(0, "60 aa Size[width=3]\nunloaded: true\n".repeat(2), ""),
        run(
            tests.toString(),
            "-XX:SoftRefLRUPolicyMSPerMB=0",
            Redeployment.class,
            Packages.ROOT.toString(),
            paths.get(true),
            paths.get(false)));
  }
}
