package dev.gangway.internal.maven.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.maven.npm.LockedPackage;
import dev.gangway.internal.maven.npm.Selection;
import dev.gangway.internal.maven.registry.Archives;
import dev.gangway.internal.maven.support.JsonMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Unpacks a selection of packages where the lock file places them. It runs none of their code. */
public final class Installer {
  private static final int MAX_MANIFEST_BYTES = 16 << 20;
  private static final Pattern DECLARATION = Pattern.compile("\\.([cm]?ts|tsx|json)$");

  private final Archives archives;
  private final Limits limits;

  public Installer(Archives archives, Limits limits) {
    this.archives = archives;
    this.limits = limits;
  }

  /** Replaces a folder's content with the application's files and its packages. */
  public void install(Selection selection, OwnFiles ownFiles, Path folder) throws IOException {
    fetch(selection);
    OutputFolder output = new OutputFolder(folder);
    ownFiles.copyTo(output);
    unpack(selection, path -> !OwnFiles.isSettings(path), output);
  }

  /** Replaces a folder's content with only what TypeScript reads of the packages. */
  public void installDeclarations(Selection selection, Path folder) throws IOException {
    fetch(selection);
    unpack(selection, DECLARATION.asPredicate(), new OutputFolder(folder));
  }

  /** Gets the archives, and tells the selection what they add to the lock file. */
  private void fetch(Selection selection) throws IOException {
    List<LockedPackage> candidates = selection.packages();
    archives.fetch(candidates);
    for (LockedPackage locked : candidates) {
      if (Selection.mayLackLibc(locked)) {
        tarball(locked)
            .read(
                (path, isExecutable, content) -> {
                  if (path.equals("package.json")) {
                    byte[] text = content.readNBytes(MAX_MANIFEST_BYTES);
                    selection.learn(locked, JsonMap.parse(new String(text, UTF_8)));
                  }
                });
      }
    }
  }

  /** Writes those files of fetched packages whose paths pass a test. */
  private void unpack(Selection selection, Predicate<String> isWanted, OutputFolder output)
      throws IOException {
    List<LockedPackage> packages = selection.packages();
    Set<LockedPackage> installed = Set.copyOf(packages);
    for (LockedPackage locked : packages) {
      tarball(locked)
          .read(
              (path, isExecutable, content) -> {
                String place = locked.location() + "/" + path;
                if (isWanted.test(place) && !isDisplaced(place, locked, selection, installed)) {
                  output.write(place, isExecutable, content);
                }
              });
    }
  }

  /** Tells whether a file is in a nested package that has its own archive, or fits no platform. */
  private static boolean isDisplaced(
      String place, LockedPackage owner, Selection selection, Set<LockedPackage> installed) {
    int start = owner.location().length() + 1;
    for (int end = place.indexOf('/', start); end >= 0; end = place.indexOf('/', end + 1)) {
      LockedPackage nested = selection.project().at(place.substring(0, end));
      if (nested != null && (installed.contains(nested) || !selection.fitsAnyTarget(nested))) {
        return true;
      }
    }
    return false;
  }

  private Tarball tarball(LockedPackage locked) {
    return new Tarball(archives.fileOf(locked), locked.toString(), limits);
  }
}
