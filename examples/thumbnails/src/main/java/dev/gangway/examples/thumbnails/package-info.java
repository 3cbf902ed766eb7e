/** An HTTP service that makes thumbnails with sharp. */
@NullMarked
package dev.gangway.examples.thumbnails;

import org.jspecify.annotations.NullMarked;
