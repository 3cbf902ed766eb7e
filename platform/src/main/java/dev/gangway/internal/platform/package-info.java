/** Native memory, calls and libraries. Addresses are plain longs. */
@NullMarked
package dev.gangway.internal.platform;

import org.jspecify.annotations.NullMarked;
