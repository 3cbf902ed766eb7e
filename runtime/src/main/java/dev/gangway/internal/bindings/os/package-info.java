/** The Java half of node:os. */
@NullMarked
package dev.gangway.internal.bindings.os;

import org.jspecify.annotations.NullMarked;
