package dev.gangway.internal.bind.model;

import java.util.List;

/**
 * All that a package exports.
 *
 * @param specifier the name by which it is loaded
 * @param origin the name and version of the package that holds the declarations
 * @param module the index of the module's own shape, whose parts are the enums that it exports
 */
public record Declarations(
    String specifier, String origin, Loading loading, int module, List<Shape> shapes) {
  /** How Node can load the package. */
  public enum Loading {
    REQUIRE,
    /** An ES module that {@code require} finds, but refuses if it awaits at its top level. */
    EITHER,
    IMPORT
  }
}
