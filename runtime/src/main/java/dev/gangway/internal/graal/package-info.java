/** The few classes of the runtime that use GraalJS internals directly. */
@NullMarked
package dev.gangway.internal.graal;

import org.jspecify.annotations.NullMarked;
