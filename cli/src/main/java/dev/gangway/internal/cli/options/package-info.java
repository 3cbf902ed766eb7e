/** Node's option grammar, for the command line and NODE_OPTIONS. */
@NullMarked
package dev.gangway.internal.cli.options;

import org.jspecify.annotations.NullMarked;
