package dev.gangway.internal.maven.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.gangway.internal.maven.support.BuildException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApplicationTest {
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir Path folder;
  private Path jar;

  private static void tool(String name, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
  }

  @BeforeEach
  void compile() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Echo.java"),
            """
            void main(String[] words) {
              IO.print(List.of(words) + System.getProperty("jdk.module.upgrade.path", "none"));
            }
            """);
    jar = folder.resolve("echo.jar");
    tool("javac", source.toString());
    tool("jar", "-cfe", jar.toString(), "Echo", "-C", folder.toString(), "Echo.class");
  }

  private String run(Path application, String javaHome) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(application.resolve("run").toString(), "a b", "@c", "*");
    builder.environment().put("JAVA_HOME", javaHome);
    builder.directory(folder.toFile()).redirectErrorStream(true);
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void startsFromAnyFolderAfterItHasMoved() throws IOException {
    Path compiler = folder.resolve("compiler.jar");
    tool("jar", "-cf", compiler.toString(), "-C", folder.toString(), "Echo.java");
    new Application(null, Map.of("my echo+1.jar", jar), List.of(compiler))
        .writeTo(folder.resolve("app"));
    Path moved = Files.move(folder.resolve("app"), folder.resolve("moved app")).toRealPath();
    assertEquals("[a b, @c, *]" + moved.resolve("compiler"), run(moved, JAVA_HOME));

    new Application("Echo", Map.of("echo.jar", jar), List.of()).writeTo(moved);
    assertEquals("[a b, @c, *]none", run(moved, JAVA_HOME));
    assertFalse(Files.readString(moved.resolve("jvm.options")).contains("JVMCI"));

    Path old = Files.createDirectories(folder.resolve("old/bin")).getParent();
    Files.copy(moved.resolve("run"), old.resolve("bin/java"));
    Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.1\"\n");
    assertTrue(run(moved, old.toString()).contains("needs Java 25"));
  }

  @Test
  void wantsAMainClassThatExists() {
    Application misnamed = new Application("com.Echo", Map.of("echo.jar", jar), List.of());
    String message =
        assertThrows(BuildException.class, () -> misnamed.writeTo(folder.resolve("app")))
            .getMessage();
    assertTrue(message.contains("com.Echo is in none"), message);
  }
}
