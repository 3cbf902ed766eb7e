/** The Java half of node:worker_threads. */
@NullMarked
package dev.gangway.internal.bindings.worker_threads;

import org.jspecify.annotations.NullMarked;
