/** Gangway's own background threads. */
@NullMarked
package dev.gangway.internal.threads;

import org.jspecify.annotations.NullMarked;
