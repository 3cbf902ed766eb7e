package dev.gangway.internal.conformance.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A copy of an example outside the checkout, built with this checkout's jars and plugin. */
final class ExampleBuild {
  private static final String VERSION = System.getProperty("gangway.version");

  private final Path folder;
  private final Path repository;

  ExampleBuild(Path example, Path folder) throws IOException {
    this.folder = folder;
    this.repository = folder.resolve("repository");
    Files.copy(example.resolve("pom.xml"), folder.resolve("pom.xml"));
    try (Stream<Path> paths = Files.walk(example.resolve("src"))) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve(example.relativize(path)));
      }
    }
    linkOtherArtifacts();
    install("parent", Packages.CHECKOUT);
    for (Path module : list(Packages.CHECKOUT)) {
      if (Files.exists(module.resolve("pom.xml"))) {
        install(module.getFileName().toString(), module);
      }
    }
  }

  /** Runs Maven, which must succeed, and returns what it printed. */
  String maven(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder maven =
        command(
            List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "--batch-mode",
                "-Dmaven.repo.local=" + repository,
                "-Dgangway.platforms=linux-" + Packages.CPU),
            arguments);
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    return run(maven);
  }

  String runApplication(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder application =
        command(List.of(folder.resolve("target/app/run").toString()), arguments);
    application.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return run(application);
  }

  /** The user's repository lends all but Gangway, so that nothing is installed in it. */
  private void linkOtherArtifacts() throws IOException {
    Files.createDirectories(repository.resolve("dev/gangway"));
    for (Path group : list(Path.of(System.getProperty("localRepository")))) {
      if (!group.endsWith("dev")) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
  }

  private void install(String name, Path module) throws IOException {
    String file = "gangway-" + name + "-" + VERSION;
    Path place =
        Files.createDirectories(repository.resolve("dev/gangway/gangway-" + name).resolve(VERSION));
    Files.copy(module.resolve("pom.xml"), place.resolve(file + ".pom"));
    Path jar = module.resolve("target").resolve(file + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, place.resolve(jar.getFileName()));
    }
  }

  private ProcessBuilder command(List<String> start, String... arguments) {
    List<String> words = new ArrayList<>(start);
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder;
  }

  private String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      int status = process.waitFor();
      assertEquals(0, status, Files.readString(output));
      return Files.readString(output);
    } finally {
      process.destroyForcibly();
    }
  }

  private static List<Path> list(Path parent) throws IOException {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.filter(Files::isDirectory).toList();
    }
  }
}
