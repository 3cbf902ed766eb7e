/** Java's streams, iterators and publishers over a script's, and back. No engine is known here. */
@NullMarked
package dev.gangway.internal.embed.streams;

import org.jspecify.annotations.NullMarked;
