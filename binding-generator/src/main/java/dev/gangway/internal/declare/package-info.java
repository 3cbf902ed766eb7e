/** The annotations that declare a binding. None of them reaches a class file. */
@NullMarked
package dev.gangway.internal.declare;

import org.jspecify.annotations.NullMarked;
