/** The Java half of node:timers. */
@NullMarked
package dev.gangway.internal.bindings.timers;

import org.jspecify.annotations.NullMarked;
