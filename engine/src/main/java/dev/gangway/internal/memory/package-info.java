/** The native memory behind buffers, and the collections that free it. */
@NullMarked
package dev.gangway.internal.memory;

import org.jspecify.annotations.NullMarked;
