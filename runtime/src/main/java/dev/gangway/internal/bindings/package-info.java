/** The registry of Java code that the built-in modules call. */
@NullMarked
package dev.gangway.internal.bindings;

import org.jspecify.annotations.NullMarked;
