/** The terminal under the REPL. Evaluation is in JavaScript, shared with node:repl. */
@NullMarked
package dev.gangway.internal.cli.repl;

import org.jspecify.annotations.NullMarked;
