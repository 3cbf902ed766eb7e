/** {@code gangway check}: runs test scripts and compares them with what they should print. */
@NullMarked
package dev.gangway.internal.cli.check;

import org.jspecify.annotations.NullMarked;
