package dev.gangway.internal.junit;

import dev.gangway.internal.platform.NativeLibraries;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a distribution that borrows this JVM's Java and class path. It has the real launcher, so
 * that scripts and the children that they start see what they would under {@code gangway check}.
 */
public final class TemporaryLauncher {
  /** There is no AOT cache here, and the JVM would say so on standard output. */
  private static final String JVM_OPTIONS =
      """
      --enable-native-access=ALL-UNNAMED
      --sun-misc-unsafe-memory-access=allow
      -XX:+UseSerialGC
      -XX:-UsePerfData
      -XX:MaxDirectMemorySize=1T
      -Xlog:disable
      """;

  // Guarded by the class.
  private static @Nullable Path launcher;

  private TemporaryLauncher() {}

  /** Returns the launcher, which lasts until this JVM exits. */
  public static synchronized Path get() throws IOException {
    if (launcher == null) {
      Path home = Files.createTempDirectory("gangway-junit-").toAbsolutePath();
      try {
        launcher = layOut(home);
      } finally {
        // Last in, first out; and a link is deleted, never followed.
        try (Stream<Path> files = Files.walk(home)) {
          files.forEach(file -> file.toFile().deleteOnExit());
        }
      }
    }
    return launcher;
  }

  private static Path layOut(Path home) throws IOException {
    Path lib = Files.createDirectories(home.resolve("lib/compiler")).getParent();
    NativeLibraries.copyTo(Objects.requireNonNull(lib));
    Files.writeString(lib.resolve("jvm.options"), JVM_OPTIONS);
    writeClassPathJar(lib.resolve("gangway-cli.jar"));
    Files.createSymbolicLink(home.resolve("jre"), Path.of(System.getProperty("java.home")));

    Path script = Files.createDirectory(home.resolve("bin")).resolve("gangway");
    try (InputStream in = TemporaryLauncher.class.getResourceAsStream("gangway")) {
      Files.copy(Objects.requireNonNull(in, "the jar has lost Gangway's launcher"), script);
    }
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    if (!Files.isExecutable(script)) {
      throw new IOException(
          "programs cannot run from "
              + home
              + ". Set java.io.tmpdir to a folder that is not mounted noexec.");
    }
    return script;
  }

  private static void writeClassPathJar(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", classPathUrls()));
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  /** Build tools use the class path or the module path, and JUnit's console a loader of its own. */
  private static List<String> classPathUrls() {
    List<String> urls = new ArrayList<>();
    for (String property : List.of("java.class.path", "jdk.module.path")) {
      for (String entry : System.getProperty(property, "").split(File.pathSeparator, -1)) {
        if (!entry.isEmpty()) {
          urls.add(Path.of(entry).toAbsolutePath().toUri().toASCIIString());
        }
      }
    }
    ClassLoader loader = TemporaryLauncher.class.getClassLoader();
    for (; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader listed) {
        for (URL url : listed.getURLs()) {
          urls.add(url.toString().replace(" ", "%20"));
        }
      }
    }
    return urls;
  }
}
