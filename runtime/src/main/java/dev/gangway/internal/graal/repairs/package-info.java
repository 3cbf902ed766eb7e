/** Works around the faults of GraalJS that programs can see. */
@NullMarked
package dev.gangway.internal.graal.repairs;

import org.jspecify.annotations.NullMarked;
