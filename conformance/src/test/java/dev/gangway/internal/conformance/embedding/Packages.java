package dev.gangway.internal.conformance.embedding;

import dev.gangway.internal.platform.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** The published packages that this module installs. */
final class Packages {
  static final String CPU = Processor.current().nodeName();
  static final Path CHECKOUT = Path.of(System.getProperty("gangway.root"));
  static final Path ROOT = CHECKOUT.resolve("conformance/packages");

  private Packages() {}

  /** Writes a jar with these packages under {@code app/node_modules}. */
  static Path jar(Path file, String... names) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      add(jar, ROOT.resolve("package.json"));
      for (String name : names) {
        try (Stream<Path> paths = Files.walk(ROOT.resolve("node_modules").resolve(name))) {
          for (Path path : paths.filter(Files::isRegularFile).toList()) {
            add(jar, path);
          }
        }
      }
    }
    return file;
  }

  private static void add(JarOutputStream jar, Path file) throws IOException {
    jar.putNextEntry(new JarEntry("app/" + ROOT.relativize(file)));
    Files.copy(file, jar);
  }
}
