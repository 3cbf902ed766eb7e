/** The GraalJS objects that the rest of Gangway works with, as plain Java values. */
@NullMarked
package dev.gangway.internal.engine;

import org.jspecify.annotations.NullMarked;
