/** Works around the faults of GraalJS that programs can see. */
@NullMarked
package dev.gangway.internal.engine.repairs;

import org.jspecify.annotations.NullMarked;
