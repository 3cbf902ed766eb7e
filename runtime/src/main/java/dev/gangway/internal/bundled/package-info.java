/** npm packages that an application carries on its class path. */
@NullMarked
package dev.gangway.internal.bundled;

import org.jspecify.annotations.NullMarked;
