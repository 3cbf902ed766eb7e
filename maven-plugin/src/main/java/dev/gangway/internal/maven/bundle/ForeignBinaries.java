package dev.gangway.internal.maven.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gangway.internal.inspection.PlatformLabel;
import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.addon.ElfIdentity;
import dev.gangway.internal.maven.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes what a package carries for other platforms, as in {@code prebuilds/darwin-arm64}. */
public final class ForeignBinaries {
  private static final Pattern PACKAGE_FOLDER = Pattern.compile("^.*node_modules/(@[^/]+/)?[^/]+/");
  private static final Pattern PREBUILDS = Pattern.compile("(?:^|/)prebuilds/([^/]+)/");

  private ForeignBinaries() {}

  public static void remove(Path root, List<Target> targets) throws IOException {
    for (Path file : Folders.files(root)) {
      // A package's own name says nothing of its files: windows-release runs anywhere.
      String path = PACKAGE_FOLDER.matcher(Folders.relative(root, file)).replaceFirst("");
      boolean isForeign = true;
      for (Target target : targets) {
        isForeign = isForeign && isForeign(file, path, target);
      }
      if (isForeign) {
        deleteWithEmptyParents(file);
      }
    }
  }

  private static boolean isForeign(Path file, String path, Target target) throws IOException {
    Matcher prebuilds = PREBUILDS.matcher(path);
    if (prebuilds.find() && new PlatformLabel(prebuilds.group(1), target).namesOtherPlatform()) {
      return true;
    }
    PlatformLabel label = new PlatformLabel(path, target);
    if (!label.namesOtherPlatform()) {
      return false;
    }
    // Outside such folders a name is not enough: lib/windows.js is required everywhere.
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(ElfIdentity.HEADER_SIZE), ISO_8859_1);
    }
    // A header does not show the C library, and an addon may be called android.node.
    return ElfIdentity.isForOtherPlatform(head, target)
        || (ElfIdentity.isElf(head) && (label.namesMusl() || label.namesSystemAndProcessor()));
  }

  /** This ends at the bundle's folder at the latest, which has a package.json. */
  private static void deleteWithEmptyParents(Path path) throws IOException {
    Files.delete(path);
    Path parent = Objects.requireNonNull(path.getParent());
    try (Stream<Path> entries = Files.list(parent)) {
      if (entries.findAny().isPresent()) {
        return;
      }
    }
    deleteWithEmptyParents(parent);
  }
}
