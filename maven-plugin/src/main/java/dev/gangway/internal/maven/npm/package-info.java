/** A project's package.json and lock file, and which packages they call for. */
@NullMarked
package dev.gangway.internal.maven.npm;

import org.jspecify.annotations.NullMarked;
