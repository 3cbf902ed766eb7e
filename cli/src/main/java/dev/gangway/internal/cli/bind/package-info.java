/** The {@code gangway bind} command. */
@NullMarked
package dev.gangway.internal.cli.bind;

import org.jspecify.annotations.NullMarked;
