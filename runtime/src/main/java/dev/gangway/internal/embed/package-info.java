/** Runs the public API in this JVM: calls across threads, conversions and bound interfaces. */
@NullMarked
package dev.gangway.internal.embed;

import org.jspecify.annotations.NullMarked;
