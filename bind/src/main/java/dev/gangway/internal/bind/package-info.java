/** Generates Java from a package's TypeScript declarations. {@link Binder} is the way in. */
@NullMarked
package dev.gangway.internal.bind;

import org.jspecify.annotations.NullMarked;
