/** Asks the doctor whether a bundle can run on a machine that is not at hand. */
@NullMarked
package dev.gangway.internal.maven.check;

import org.jspecify.annotations.NullMarked;
