/** Lays out packages in a folder. */
@NullMarked
package dev.gangway.internal.maven.bundle;

import org.jspecify.annotations.NullMarked;
