/** The process object, tasks, timers and workers. */
@NullMarked
package dev.gangway.internal.bindings.core;

import org.jspecify.annotations.NullMarked;
