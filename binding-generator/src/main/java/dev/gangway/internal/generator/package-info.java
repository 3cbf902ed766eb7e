/** The annotation processor that turns declared bindings into Java and TypeScript. */
@NullMarked
package dev.gangway.internal.generator;

import org.jspecify.annotations.NullMarked;
