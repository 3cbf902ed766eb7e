package dev.gangway.internal.maven.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.support.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** npm's settings: its variables, then the project's, the user's and the global .npmrc. */
public final class NpmSettings {
  private static final String VARIABLE_PREFIX = "npm_config_";

  private final Path project;
  private final Path home;
  private final Map<String, String> environment;
  private final Map<String, String> values = new HashMap<>();
  private final List<Path> files = new ArrayList<>();

  /** Reads them as npm would if it ran in {@code project}. Runs nothing. */
  public NpmSettings(Path project, Path home, Map<String, String> environment) throws IOException {
    this.project = project;
    this.environment = environment;
    String homeVariable = environment.get(isWindows() ? "USERPROFILE" : "HOME");
    this.home =
        homeVariable == null || homeVariable.isEmpty() ? home : project.resolve(homeVariable);
    readVariables();
    read(project.resolve(".npmrc"));
    read(Objects.requireNonNullElse(path("userconfig"), this.home.resolve(".npmrc")));
    Path global = globalFile();
    if (global != null) {
      read(global);
    }
  }

  /** The files that were read, any of which may hold a secret. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns null for a setting that is absent or turned off. */
  @Nullable String get(String key) {
    String value = values.get(key);
    return value == null || List.of("", "null", "false").contains(value) ? null : value;
  }

  boolean isFalse(String key) {
    return "false".equals(values.get(key));
  }

  int number(String key, int fallback) {
    String value = get(key);
    if (value == null) {
      return fallback;
    }
    if (!value.matches("\\d{1,9}")) {
      throw new BuildException(
          "npm's setting " + key + " is not a whole number. Correct it in .npmrc.");
    }
    return Integer.parseInt(value);
  }

  @Nullable Path path(String key) {
    String value = get(key);
    return value == null ? null : toPath(value);
  }

  /** Returns a variable whose name may be in either case. Lower case comes first. */
  @Nullable String variable(String name) {
    return new TreeMap<>(environment)
        .descendingMap().entrySet().stream()
            .filter(entry -> entry.getKey().equalsIgnoreCase(name) && !entry.getValue().isEmpty())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }

  Path toPath(String text) {
    boolean isInHome = text.startsWith("~/") || (isWindows() && text.startsWith("~\\"));
    return isInHome ? home.resolve(text.substring(2)) : project.resolve(text);
  }

  private void readVariables() {
    new TreeMap<>(environment)
        .forEach(
            (name, value) -> {
              if (name.toLowerCase(Locale.ROOT).startsWith(VARIABLE_PREFIX) && !value.isEmpty()) {
                String key = name.substring(VARIABLE_PREFIX.length());
                values.put(
                    key.startsWith("//")
                        ? key
                        : key.replaceAll("(?<=.)_", "-").toLowerCase(Locale.ROOT),
                    Npmrc.expand(value.strip(), environment));
              }
            });
  }

  private void read(Path file) throws IOException {
    parse(file).forEach(values::putIfAbsent);
  }

  private Map<String, String> parse(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Map.of();
    }
    files.add(file);
    return Npmrc.parse(new String(Files.readAllBytes(file), UTF_8), environment);
  }

  private @Nullable Path globalFile() throws IOException {
    // Installers, such as Homebrew's and that for Windows, move the prefix in a file inside npm.
    Path npm = onPath(isWindows() ? "npm.cmd" : "npm");
    if (npm != null) {
      Path builtIn = npm.resolveSibling(isWindows() ? "node_modules/npm/npmrc" : "../npmrc");
      Map<String, String> defaults = new HashMap<>(parse(builtIn));
      defaults.keySet().retainAll(List.of("prefix", "globalconfig"));
      defaults.forEach(values::putIfAbsent);
    }
    if (get("globalconfig") != null) {
      return path("globalconfig");
    }
    String prefix = get("prefix") != null ? get("prefix") : environment.get("PREFIX");
    if (prefix != null && !prefix.isEmpty()) {
      return toPath(prefix).resolve("etc/npmrc");
    }
    Path node = onPath(isWindows() ? "node.exe" : "node");
    return node == null ? null : node.resolveSibling(isWindows() ? "etc/npmrc" : "../etc/npmrc");
  }

  private @Nullable Path onPath(String program) throws IOException {
    for (String folder :
        Objects.requireNonNullElse(variable("PATH"), "").split(File.pathSeparator, -1)) {
      try {
        Path file = project.resolve(folder).resolve(program);
        if (!folder.isEmpty() && Files.isRegularFile(file)) {
          return file.toRealPath();
        }
      } catch (InvalidPathException malformedEntry) {
        // A shell passes over it too.
      }
    }
    return null;
  }

  private boolean isWindows() {
    return project.getFileSystem().getSeparator().equals("\\");
  }
}
