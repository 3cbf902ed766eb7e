/** Compiles and links scripts and modules. */
@NullMarked
package dev.gangway.internal.bindings.modules;

import org.jspecify.annotations.NullMarked;
