/** Starts the command from a test JVM, with no distribution. */
@NullMarked
package dev.gangway.internal.junit;

import org.jspecify.annotations.NullMarked;
