/** Reads an addon and its libraries, and tells whether a machine could load them. */
@NullMarked
package dev.gangway.internal.inspection.addon;

import org.jspecify.annotations.NullMarked;
