/** Random bytes, digests, key derivation and ciphers. */
@NullMarked
package dev.gangway.internal.bindings.crypto;

import org.jspecify.annotations.NullMarked;
