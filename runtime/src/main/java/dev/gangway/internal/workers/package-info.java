/** Worker threads, and the messages that pass between instances. */
@NullMarked
package dev.gangway.internal.workers;

import org.jspecify.annotations.NullMarked;
