/** Events for the JDK Flight Recorder. */
@NullMarked
package dev.gangway.internal.events;

import org.jspecify.annotations.NullMarked;
