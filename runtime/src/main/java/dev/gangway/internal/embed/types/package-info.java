/** The rules of conversion that depend on Java types alone, and so on no engine or thread. */
@NullMarked
package dev.gangway.internal.embed.types;

import org.jspecify.annotations.NullMarked;
