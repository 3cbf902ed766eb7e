/**
 * What the public API asks of an implementation. Both depend on this package, which names neither,
 * so that an implementation can use the API's types without a cycle.
 */
@NullMarked
package dev.gangway.internal.spi;

import org.jspecify.annotations.NullMarked;
