/**
 * A package's types, as TypeScript's checker understands them. The JavaScript half fills these in.
 */
@NullMarked
package dev.gangway.internal.bind.model;

import org.jspecify.annotations.NullMarked;
