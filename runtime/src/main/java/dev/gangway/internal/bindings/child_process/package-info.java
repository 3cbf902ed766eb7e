/** The Java half of node:child_process. */
@NullMarked
package dev.gangway.internal.bindings.child_process;

import org.jspecify.annotations.NullMarked;
