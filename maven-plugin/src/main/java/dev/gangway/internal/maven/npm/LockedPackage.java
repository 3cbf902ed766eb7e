package dev.gangway.internal.maven.npm;

import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.JsonMap;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry of a lock file. */
public final class LockedPackage {
  static final String MODULES = "node_modules/";

  private static final String PART = "[^./\\\\\\s][^/\\\\\\s]*";
  private static final Pattern NAME = Pattern.compile("(@" + PART + "/)?(?!@)" + PART);
  private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+\\.\\d+[\\w.+-]*");

  private final String location;
  private final JsonMap entry;

  LockedPackage(String location, JsonMap entry) {
    this.location = location;
    this.entry = entry;
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Its folder, as in {@code node_modules/a/node_modules/@scope/b}. */
  public String location() {
    return location;
  }

  /** Its name in the registry. An alias installs it under another. */
  public String name() {
    int modules = ("/" + location).lastIndexOf("/" + MODULES);
    String installedAs = modules < 0 ? location : location.substring(modules + MODULES.length());
    return Objects.requireNonNullElse(entry.text("name"), installedAs);
  }

  public String version() {
    return Objects.requireNonNullElse(entry.text("version"), "");
  }

  /** The address of its archive, if the lock file has one. */
  public @Nullable String resolved() {
    return entry.text("resolved");
  }

  public boolean hasInstallScript() {
    return entry.isTrue("hasInstallScript");
  }

  public Integrity integrity() {
    Integrity integrity = Integrity.parse(Objects.requireNonNullElse(entry.text("integrity"), ""));
    if (integrity == null) {
      throw new BuildException(
          "The lock file has no usable integrity hash for "
              + this
              + ", so its download cannot be checked. "
              + NpmProject.RECREATE);
    }
    return integrity;
  }

  JsonMap entry() {
    return entry;
  }

  /** The location of the package that holds it, which is empty for the project. */
  static String parentOf(String location) {
    return location.substring(0, Math.max(location.lastIndexOf("/" + MODULES), 0));
  }

  /** Refuses an entry that is no archive on a server. */
  void requireDownloadable() {
    String source = Objects.requireNonNullElse(resolved(), "https:");
    if (entry.isTrue("link")) {
      throw unsupported("a link to a folder (a file: dependency or a workspace)");
    } else if (source.startsWith("git")) {
      throw unsupported("a git dependency");
    } else if (!source.startsWith("https:") && !source.startsWith("http:")) {
      throw unsupported("a file: dependency");
    } else if (!isName(name()) || !VERSION.matcher(version()).matches()) {
      throw new BuildException(
          "The lock file's entry "
              + location
              + " has no valid name and version. "
              + NpmProject.RECREATE);
    }
  }

  private BuildException unsupported(String what) {
    return new BuildException(
        name()
            + " is "
            + what
            + ", which the plugin does not install. Publish it to a registry, or put its files"
            + " beside package.json and require them by path.");
  }

  @Override
  public String toString() {
    return name() + "@" + version();
  }
}
