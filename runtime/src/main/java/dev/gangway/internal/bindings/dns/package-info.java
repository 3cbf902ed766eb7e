/** The Java half of node:dns. */
@NullMarked
package dev.gangway.internal.bindings.dns;

import org.jspecify.annotations.NullMarked;
