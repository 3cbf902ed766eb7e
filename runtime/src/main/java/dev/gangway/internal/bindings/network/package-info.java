/** Sockets, pipes, terminals and child processes. */
@NullMarked
package dev.gangway.internal.bindings.network;

import org.jspecify.annotations.NullMarked;
