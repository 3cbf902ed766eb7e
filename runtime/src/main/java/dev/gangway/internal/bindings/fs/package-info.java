/** The Java half of node:fs. */
@NullMarked
package dev.gangway.internal.bindings.fs;

import org.jspecify.annotations.NullMarked;
