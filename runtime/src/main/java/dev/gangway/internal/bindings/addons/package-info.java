/** Connects addons to an instance. */
@NullMarked
package dev.gangway.internal.bindings.addons;

import org.jspecify.annotations.NullMarked;
