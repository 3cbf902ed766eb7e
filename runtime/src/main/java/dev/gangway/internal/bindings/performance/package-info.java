/** The clocks behind {@code performance} and {@code process.hrtime}. */
@NullMarked
package dev.gangway.internal.bindings.performance;

import org.jspecify.annotations.NullMarked;
