package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.FileTree;
import dev.gangway.internal.inspection.Target;
import org.jspecify.annotations.Nullable;

/** The machine on which an addon is to run: this process, or one that a build makes a jar for. */
public interface Machine {
  Target target();

  FileTree files();

  /** Opens a regular file. The caller closes the result. */
  ByteSource open(String path) throws AddonException;

  /** Tells whether an addon gets the symbol without naming a library, as it does Node-API's. */
  boolean defines(String symbol) throws AddonException;

  /** Returns null if they cannot be seen from here. Any that an addon asks for may then exist. */
  @Nullable SystemLibraries systemLibraries();
}
