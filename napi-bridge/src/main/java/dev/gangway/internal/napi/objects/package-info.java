/**
 * What addons add to the engine's objects: wraps, type tags, externals and cached property names.
 */
@NullMarked
package dev.gangway.internal.napi.objects;

import org.jspecify.annotations.NullMarked;
