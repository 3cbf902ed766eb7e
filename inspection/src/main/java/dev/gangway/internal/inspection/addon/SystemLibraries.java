package dev.gangway.internal.inspection.addon;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a machine's linker finds the libraries that an addon does not bring. */
public interface SystemLibraries {
  /** Those in {@code LD_LIBRARY_PATH}. */
  List<String> environmentFolders();

  /** Returns the file of a library that the process has loaded under this name. Loads nothing. */
  @Nullable String loadedPath(String name);

  /** Returns the paths that the linker tries last, in its order. */
  List<String> candidates(String name);
}
