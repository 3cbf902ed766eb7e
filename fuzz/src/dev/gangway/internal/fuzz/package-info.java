/** Fuzz targets for the parsers that are written in JavaScript. */
@NullMarked
package dev.gangway.internal.fuzz;

import org.jspecify.annotations.NullMarked;
