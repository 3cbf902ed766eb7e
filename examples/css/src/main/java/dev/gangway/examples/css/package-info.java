/** A CSS compiler with lightningcss inside its jar. */
@NullMarked
package dev.gangway.examples.css;

import org.jspecify.annotations.NullMarked;
