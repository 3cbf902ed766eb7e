package dev.gangway.internal.maven;

import dev.gangway.internal.maven.support.BuildException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** An npm package, and the Java package for its interfaces. */
record Binding(String name, String javaPackage) {
  /** Reads items of the form NAME or NAME=JAVA_PACKAGE. */
  static List<Binding> parse(List<String> items) {
    Map<String, Binding> byJavaPackage = new LinkedHashMap<>();
    for (String item : items) {
      if (item == null || item.isBlank()) {
        throw new BuildException("<packages> has an empty item. Write NAME or NAME=JAVA_PACKAGE.");
      }
      String[] parts = item.strip().split("\\s*=\\s*", 2);
      Binding binding =
          new Binding(parts[0], parts.length == 2 ? parts[1] : javaPackageOf(parts[0]));
      Binding other = byJavaPackage.put(binding.javaPackage, binding);
      if (other != null && !other.equals(binding)) {
        throw new BuildException(
            other.name
                + " and "
                + binding.name
                + " would share the Java package "
                + binding.javaPackage
                + ". In <packages>, give one its own with NAME=JAVA_PACKAGE.");
      }
    }
    return List.copyOf(byJavaPackage.values());
  }

  /** Turns {@code @node-rs/argon2} into {@code npm.node_rs.argon2}. */
  private static String javaPackageOf(String name) {
    return Stream.of(name.toLowerCase(Locale.ROOT).replace("@", "").split("/"))
        .map(part -> part.replaceAll("\\W", "_"))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining(".", "npm.", ""));
  }
}
