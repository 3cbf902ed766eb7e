package dev.gangway.internal.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a new JVM printed, with no Node on its path and a cache folder of its own. */
record Jvm(int exitCode, String out, String err) {
  static final String CLASS_PATH = System.getProperty("java.class.path");
  static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";
  static final String ALLOW_UNSAFE = "--sun-misc-unsafe-memory-access=allow";

  static Jvm run(Path folder, String classPath, String... arguments)
      throws IOException, InterruptedException {
    String java = System.getProperty("java.home") + "/bin/java";
    List<String> command =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "The JVM did not exit");
    } finally {
      process.destroyForcibly();
    }
    return new Jvm(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
