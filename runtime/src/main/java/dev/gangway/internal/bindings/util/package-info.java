/** The Java half of node:util. */
@NullMarked
package dev.gangway.internal.bindings.util;

import org.jspecify.annotations.NullMarked;
