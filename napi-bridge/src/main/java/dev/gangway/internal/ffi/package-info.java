/** Native memory, calls and libraries. Addresses are plain longs. */
@NullMarked
package dev.gangway.internal.ffi;

import org.jspecify.annotations.NullMarked;
