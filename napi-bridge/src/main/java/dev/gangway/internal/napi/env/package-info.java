/**
 * The state of a runtime and of each addon that it has loaded, and the ways from there into addon
 * code.
 */
@NullMarked
package dev.gangway.internal.napi.env;

import org.jspecify.annotations.NullMarked;
