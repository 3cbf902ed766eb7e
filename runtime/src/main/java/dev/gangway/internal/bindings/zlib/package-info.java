/** Deflate compression, bare or in the zlib and gzip wrappers. */
@NullMarked
package dev.gangway.internal.bindings.zlib;

import org.jspecify.annotations.NullMarked;
