/** The libuv event loop, its handles and its requests. */
@NullMarked
package dev.gangway.internal.loop;

import org.jspecify.annotations.NullMarked;
