/** The Java half of {@code async_hooks}. */
@NullMarked
package dev.gangway.internal.bindings.async_hooks;

import org.jspecify.annotations.NullMarked;
