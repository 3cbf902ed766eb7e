/** Long runs on the public API that look for leaks, crashes and hangs. See benchmarks/soak. */
@NullMarked
package dev.gangway.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
