/** Parses scripts and modules, links module records and makes realms, on GraalJS's own classes. */
@NullMarked
package dev.gangway.internal.engine.scripts;

import org.jspecify.annotations.NullMarked;
