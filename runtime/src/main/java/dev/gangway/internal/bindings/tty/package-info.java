/** The Java half of node:tty. */
@NullMarked
package dev.gangway.internal.bindings.tty;

import org.jspecify.annotations.NullMarked;
