/** Finds the packages in a folder, and reports whether each can run. */
@NullMarked
package dev.gangway.internal.inspection.doctor;

import org.jspecify.annotations.NullMarked;
