/** The Java half of node:vm. */
@NullMarked
package dev.gangway.internal.bindings.vm;

import org.jspecify.annotations.NullMarked;
