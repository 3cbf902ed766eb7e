/** Runs native npm packages inside this JVM. Start at {@link dev.gangway.NodeRuntime}. */
@NullMarked
package dev.gangway;

import org.jspecify.annotations.NullMarked;
