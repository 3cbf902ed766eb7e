/** The Java half of node:net, whose streams also serve children and terminals. */
@NullMarked
package dev.gangway.internal.bindings.net;

import org.jspecify.annotations.NullMarked;
