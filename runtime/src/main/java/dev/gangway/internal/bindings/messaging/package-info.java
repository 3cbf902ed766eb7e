/** Cloned values, and the ports that carry them between instances. */
@NullMarked
package dev.gangway.internal.bindings.messaging;

import org.jspecify.annotations.NullMarked;
