/** Checks a {@code .node} file against this process, opens it and finds its registration. */
@NullMarked
package dev.gangway.internal.addon;

import org.jspecify.annotations.NullMarked;
