package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.PlatformLabel;
import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.addon.Inspection;
import dev.gangway.internal.inspection.addon.Machine;
import dev.gangway.internal.inspection.addon.Problem;
import java.io.IOException;
import java.util.Comparator;

/**
 * A {@code .node} file.
 *
 * @param label its path from its package's folder
 */
record Binary(String path, String label, Inspection inspection, Target target) {
  /** Puts first the file that the package would load, or else the nearest miss. */
  static final Comparator<Binary> BEST_FIRST =
      Comparator.comparing((Binary binary) -> binary.isNamedForOtherPlatform())
          .thenComparing(binary -> !binary.loads())
          .thenComparing(Binary::isBuiltForOtherPlatform)
          .thenComparing(binary -> binary.inspection.api() == Inspection.Api.V8)
          .thenComparing(binary -> binary.inspection.api() == Inspection.Api.UNKNOWN)
          .thenComparing(binary -> binary.inspection.problems().size())
          .thenComparing(binary -> binary.platformLabel().namesNodeRelease())
          .thenComparing(binary -> !binary.platformLabel().namesGlibc())
          .thenComparing(binary -> binary.label.length())
          .thenComparing(Binary::label);

  static Binary inspect(String path, String folder, Machine machine) {
    String real;
    try {
      // require opens the real path, and $ORIGIN follows from it.
      real = machine.files().realPath(path);
    } catch (IOException brokenLink) {
      real = path;
    }
    return new Binary(
        path, FilePaths.within(folder, path), Inspection.of(real, machine), machine.target());
  }

  PlatformLabel platformLabel() {
    return new PlatformLabel(label, target);
  }

  boolean loads() {
    return inspection.problems().isEmpty();
  }

  boolean isBuiltForOtherPlatform() {
    return !loads() && inspection.problems().get(0).kind() == Problem.Kind.OTHER_PLATFORM;
  }

  /**
   * Tells whether the package would pass the file over here, whatever it holds. A file's own name
   * is a weaker sign than its folder's, since an addon may be called {@code android.node}.
   */
  boolean isMeantForOtherPlatform() {
    String folder = label.substring(0, label.lastIndexOf('/') + 1);
    return new PlatformLabel(folder, target).namesOtherPlatform()
        || (isNamedForOtherPlatform() && !loads());
  }

  private boolean isNamedForOtherPlatform() {
    return platformLabel().namesOtherPlatform();
  }
}
