package dev.gangway.internal.maven.application;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An application's jars and what starts them. Nothing in its folder names a path outside.
 *
 * @param mainClass if null, that of the first library's manifest
 * @param libraries the class path in its order, by the name that each jar gets
 * @param compiler the Graal compiler's jars, or none
 */
public record Application(
    @Nullable String mainClass, Map<String, Path> libraries, List<Path> compiler) {
  private static final String OPTIONS =
      """
      # In this folder: java @jvm.options -jar app.jar
      --enable-native-access=ALL-UNNAMED
      --sun-misc-unsafe-memory-access=allow
      """;

  private static final String COMPILER_OPTIONS =
      """

      # The Graal compiler, for JavaScript alone. It needs Java 25 exactly.
      -XX:+UnlockExperimentalVMOptions
      -XX:+EnableJVMCI
      --upgrade-module-path=compiler
      """;

  /** The Maven coordinates of the compiler's jars. */
  public static List<String> compilerCoordinates() throws IOException {
    return resource("compiler.txt").lines().toList();
  }

  /** Replaces what the folder holds. */
  public void writeTo(Path folder) throws IOException {
    String main = findMainClass();
    Folders.delete(folder);
    Path lib = Files.createDirectories(folder.resolve("lib"));
    for (Map.Entry<String, Path> library : libraries.entrySet()) {
      Files.copy(library.getValue(), lib.resolve(library.getKey()));
    }
    for (Path jar : compiler) {
      Files.copy(
          jar, Files.createDirectories(folder.resolve("compiler")).resolve(jar.getFileName()));
    }
    writeStarter(folder.resolve("app.jar"), main, libraries.keySet());
    Files.writeString(
        folder.resolve("jvm.options"), compiler.isEmpty() ? OPTIONS : OPTIONS + COMPILER_OPTIONS);
    Folders.makeExecutable(Files.writeString(folder.resolve("run"), resource("run")));
  }

  private String findMainClass() throws IOException {
    String name = mainClass;
    for (Path library : libraries.values()) {
      try (JarFile jar = new JarFile(library.toFile())) {
        if (name == null) {
          Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
          name = manifest.getMainAttributes().getValue(Attributes.Name.MAIN_CLASS);
        }
        if (name == null) {
          throw new BuildException(
              "The project's jar names no main class. Name it with <mainClass>.");
        } else if (jar.getEntry(name.replace('.', '/') + ".class") != null) {
          return name;
        }
      }
    }
    throw new BuildException(
        "The main class "
            + name
            + " is in none of the application's jars. Give <mainClass> its full name.");
  }

  /** A jar with only a manifest, whose paths the JVM takes from the jar's own folder. */
  private static void writeStarter(Path file, String main, Collection<String> names)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, main);
    attributes.put(
        Attributes.Name.CLASS_PATH,
        names.stream()
            .map(name -> "lib/" + URLEncoder.encode(name, UTF_8).replace("+", "%20"))
            .collect(Collectors.joining(" ")));
    attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
    JarEntry entry = new JarEntry(JarFile.MANIFEST_NAME);
    // A fixed time keeps builds reproducible.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(entry);
      manifest.write(jar);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Application.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
