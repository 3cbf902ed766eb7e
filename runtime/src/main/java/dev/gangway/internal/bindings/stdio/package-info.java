/** An instance's standard streams. */
@NullMarked
package dev.gangway.internal.bindings.stdio;

import org.jspecify.annotations.NullMarked;
