/** Reads and copies values without running their JavaScript. */
@NullMarked
package dev.gangway.internal.engine.values;

import org.jspecify.annotations.NullMarked;
