/** Deflate compression, bare or in the zlib and gzip wrappers. */
@NullMarked
package dev.gangway.internal.bindings.data.zlib;

import org.jspecify.annotations.NullMarked;
