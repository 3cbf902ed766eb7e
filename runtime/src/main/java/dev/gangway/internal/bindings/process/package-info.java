/** The Java half of node:process. */
@NullMarked
package dev.gangway.internal.bindings.process;

import org.jspecify.annotations.NullMarked;
