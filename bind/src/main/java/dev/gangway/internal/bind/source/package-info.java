/** Chooses a Java form for each shape, and writes it. */
@NullMarked
package dev.gangway.internal.bind.source;

import org.jspecify.annotations.NullMarked;
