/** The debugger and the profiler, on GraalVM's own tools. */
@NullMarked
package dev.gangway.internal.cli.tools;

import org.jspecify.annotations.NullMarked;
