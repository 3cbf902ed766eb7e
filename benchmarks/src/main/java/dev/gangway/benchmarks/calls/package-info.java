/** What a call from Java costs, beside the same call sent to a Node child process. */
@NullMarked
package dev.gangway.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
