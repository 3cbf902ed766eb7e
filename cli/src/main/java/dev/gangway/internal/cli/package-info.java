/** The gangway command. */
@NullMarked
package dev.gangway.internal.cli;

import org.jspecify.annotations.NullMarked;
