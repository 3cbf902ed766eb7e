/** The platform for which files are judged, and the way to those files. */
@NullMarked
package dev.gangway.internal.inspection;

import org.jspecify.annotations.NullMarked;
