package dev.gangway.internal.maven.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.npm.Needs.Need;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.JsonMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder's package.json, and a lock file that agrees with it. */
public final class NpmProject {
  /** Those that npm reads, in its order. */
  public static final List<String> LOCK_FILES = List.of("npm-shrinkwrap.json", "package-lock.json");

  private static final String LOCK_COMMAND = "npm install --package-lock-only";
  static final String RECREATE =
      "Delete the lock file, and run `" + LOCK_COMMAND + "` in its folder.";

  private final Path folder;
  private final JsonMap manifest;
  private final List<Path> files = new ArrayList<>();
  private final Map<String, LockedPackage> packages = new TreeMap<>();

  public NpmProject(Path folder) {
    this.folder = folder;
    Path manifestFile = folder.resolve("package.json");
    if (!Files.isRegularFile(manifestFile)) {
      throw new BuildException(
          "There is no "
              + manifestFile
              + ". Run `npm init --yes` and `"
              + LOCK_COMMAND
              + " PACKAGE` in that folder, or name another with <nodeDirectory>.");
    }
    manifest = read(manifestFile, "Repair it.");
    if (manifest.keys().contains("workspaces")) {
      throw new BuildException(
          manifestFile
              + " has workspaces, which the plugin does not install. Give the application a"
              + " package.json and a lock file of its own.");
    }
    Path lockFile =
        LOCK_FILES.stream().map(folder::resolve).filter(Files::exists).findFirst().orElse(null);
    if (lockFile != null) {
      readLock(lockFile);
    } else if (!Needs.versions(manifest).isEmpty()) {
      throw new BuildException("There is no package-lock.json. " + command(""));
    }
  }

  public Path folder() {
    return folder;
  }

  /** The package.json, and the lock file if there is one. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** What the application can require by name. */
  public List<String> dependencyNames() {
    return Needs.atRunTime(manifest).stream()
        .map(Need::name)
        .filter(name -> !name.startsWith("@types/"))
        .toList();
  }

  /** Returns the entry with exactly this location. */
  public @Nullable LockedPackage at(String location) {
    return packages.get(location);
  }

  /** Tells whether a package comes inside the archive of one that holds it. */
  public boolean isBundled(LockedPackage locked) {
    if (!locked.entry().isTrue("inBundle")) {
      return false;
    }
    // What the project itself lists as bundled has the flag too, and an archive of its own.
    for (LockedPackage holder = parentOf(locked); holder != null; holder = parentOf(holder)) {
      JsonMap entry = holder.entry();
      if (!entry.isTrue("inBundle") || entry.keys().contains("bundleDependencies")) {
        return true;
      }
    }
    return false;
  }

  JsonMap manifest() {
    return manifest;
  }

  /** Finds a dependency as {@code require} would from a location. */
  @Nullable LockedPackage resolve(String from, String name) {
    if (!LockedPackage.isName(name)) {
      throw new BuildException(
          "\"" + name + "\" is not a package's name. Remove that dependency. " + command(""));
    }
    for (String place = from; !place.isEmpty(); place = LockedPackage.parentOf(place)) {
      LockedPackage found = packages.get(place + "/" + LockedPackage.MODULES + name);
      if (found != null) {
        return found;
      }
    }
    return packages.get(LockedPackage.MODULES + name);
  }

  BuildException stale(String reason) {
    return new BuildException("The lock file is out of date: " + reason + ". " + command(""));
  }

  private @Nullable LockedPackage parentOf(LockedPackage locked) {
    return packages.get(LockedPackage.parentOf(locked.location()));
  }

  private void readLock(Path file) {
    JsonMap lock = read(file, RECREATE);
    String version = Objects.requireNonNullElse(lock.text("lockfileVersion"), "1");
    if (!version.equals("2") && !version.equals("3")) {
      throw new BuildException(
          file.getFileName()
              + " has lockfileVersion "
              + version
              + ", and the plugin reads 2 and 3. "
              + command(" --lockfile-version=3"));
    }
    JsonMap entries = lock.object("packages");
    for (String location : entries.keys()) {
      if (!location.isEmpty()) {
        packages.put(location, new LockedPackage(location, entries.object(location)));
      }
    }
    requireSameVersions(entries.object(""));
  }

  /** The lock file repeats what package.json asked for when it was written. */
  private void requireSameVersions(JsonMap lockedManifest) {
    Map<String, String> wanted = Needs.versions(manifest);
    Map<String, String> locked = Needs.versions(lockedManifest);
    Set<String> differing = new TreeSet<>();
    Stream.concat(wanted.keySet().stream(), locked.keySet().stream())
        .filter(name -> !Objects.equals(wanted.get(name), locked.get(name)))
        .forEach(differing::add);
    for (Need need : Needs.atRunTime(manifest)) {
      LockedPackage found = resolve("", need.name());
      String version = wanted.getOrDefault(need.name(), "");
      if (found != null
          && version.matches("\\d+\\.\\d+\\.\\d+")
          && !isSameRelease(version, found)) {
        differing.add(need.name());
      }
    }
    if (!differing.isEmpty()) {
      throw stale("it and package.json differ on " + String.join(", ", differing));
    }
  }

  private static boolean isSameRelease(String version, LockedPackage found) {
    return found.entry().isTrue("link")
        || found.version().replaceFirst("\\+.*", "").equals(version);
  }

  private JsonMap read(Path file, String remedy) {
    files.add(file);
    try {
      return JsonMap.parse(new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw new BuildException("Cannot read " + file + ": " + e.getMessage() + ". " + remedy, e);
    }
  }

  private String command(String options) {
    return "Run `" + LOCK_COMMAND + options + "` in " + folder + ".";
  }
}
