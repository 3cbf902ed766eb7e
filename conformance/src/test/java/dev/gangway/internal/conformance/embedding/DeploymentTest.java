package dev.gangway.internal.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which applications start the library, each in a JVM of its own. */
class DeploymentTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheSample() throws IOException {
    Files.writeString(
        folder.resolve("Sample.java"),
        """
        interface Bcrypt {
          String hashSync(String password, int rounds);
          CompletableFuture<Boolean> compare(String password, String hash);
        }

        void main() {
          try (var node = dev.gangway.NodeRuntime.builder().root(Path.of("app")).build()) {
            Bcrypt bcrypt = node.require("bcrypt", Bcrypt.class);
            System.out.println(bcrypt.compare("secret", bcrypt.hashSync("secret", 10)).join());
          }
        }
        """);
    Files.createSymbolicLink(folder.resolve("app"), Packages.ROOT);
  }

  @AfterEach
  void removeTheLink() throws IOException {
    Files.delete(folder.resolve("app"));
  }

  private static String classPathWithout(String jarPrefix) {
    return Stream.of(Jvm.CLASS_PATH.split(File.pathSeparator))
        .filter(entry -> !new File(entry).getName().startsWith(jarPrefix))
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void theSampleRunsWithOneFlag() throws Exception {
    Jvm run = Jvm.run(folder, Jvm.CLASS_PATH, Jvm.NATIVE_ACCESS, "Sample.java");
    String unexpected =
        run.err()
            .replaceAll("(?m)^WARNING: (.*sun.misc.Unsafe.*|Please consider reporting .*)\n", "");
    assertEquals(new Jvm(0, "true\n", ""), new Jvm(run.exitCode(), run.out(), unexpected));
  }

  @Test
  void deniedNativeAccessNamesTheFlag() throws Exception {
    Jvm run = Jvm.run(folder, Jvm.CLASS_PATH, "--illegal-native-access=deny", "Sample.java");
    assertTrue(run.err().contains("Start Java with " + Jvm.NATIVE_ACCESS), run.err());
  }

  @Test
  void anEngineOffTheClassPathIsNamed() throws Exception {
    Jvm run = Jvm.run(folder, classPathWithout("js-language-"), Jvm.NATIVE_ACCESS, "Sample.java");
    assertTrue(run.err().contains("needs the org.graalvm jars on the class path"), run.err());
  }

  @Test
  void aLostLanguageNamesTheTransformer() throws Exception {
    Jvm run = Jvm.run(folder, classPathWithout("regex-"), Jvm.NATIVE_ACCESS, "Sample.java");
    assertTrue(run.err().contains("ServicesResourceTransformer"), run.err());
  }

  /** Multi-release classes are turned off, as they are in a shaded jar. */
  @Test
  void aLostManifestDoesNoHarmAndForkNamesTheLauncher() throws Exception {
    Files.writeString(
        folder.resolve("Fork.java"),
        """
        void main() {
          try (var node = dev.gangway.NodeRuntime.builder().build()) {
            node.eval("try { require('child_process').fork('x.js') } catch (e) { console.log(e.message) }");
          }
        }
        """);
    Jvm run =
        Jvm.run(
            folder,
            Jvm.CLASS_PATH,
            Jvm.NATIVE_ACCESS,
            "-Djdk.util.jar.enableMultiRelease=false",
            "Fork.java");
    assertTrue(run.out().contains("-Dgangway.launcher="), run.toString());
  }

  @Test
  void twoClassLoadersUseTheSameAddonAtOnce() throws Exception {
    Path tests =
        Path.of(TwoLoaders.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Jvm run =
        Jvm.run(
            folder,
            tests.toString(),
            Jvm.NATIVE_ACCESS,
            Jvm.ALLOW_UNSAFE,
            "-Dpolyglotimpl.AttachLibraryFailureAction=ignore",
            TwoLoaders.class.getName(),
            Packages.ROOT.toString(),
            Jvm.CLASS_PATH);
    assertEquals(new Jvm(0, "[closed, true false]\n", ""), run);
  }
}
