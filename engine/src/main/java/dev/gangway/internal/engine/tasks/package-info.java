/** The engine's side of microtasks, rejections and blocking waits. */
@NullMarked
package dev.gangway.internal.engine.tasks;

import org.jspecify.annotations.NullMarked;
