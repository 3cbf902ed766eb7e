/** Gets packages' archives, by npm's settings and through a cache. */
@NullMarked
package dev.gangway.internal.maven.registry;

import org.jspecify.annotations.NullMarked;
