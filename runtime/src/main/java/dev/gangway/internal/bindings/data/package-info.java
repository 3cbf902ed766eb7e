/** Byte work and value inspection: codecs, hashes, compression, types. */
@NullMarked
package dev.gangway.internal.bindings.data;

import org.jspecify.annotations.NullMarked;
