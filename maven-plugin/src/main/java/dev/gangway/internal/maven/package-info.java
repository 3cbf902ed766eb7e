/** The plugin's goals. Their names and parameters are public, and their classes are not. */
@NullMarked
package dev.gangway.internal.maven;

import org.jspecify.annotations.NullMarked;
