/** The Java half of node:buffer: codecs and searches. */
@NullMarked
package dev.gangway.internal.bindings.buffer;

import org.jspecify.annotations.NullMarked;
