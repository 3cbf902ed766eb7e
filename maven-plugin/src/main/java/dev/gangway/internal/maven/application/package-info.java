/** Lays out a folder from which an application starts. */
@NullMarked
package dev.gangway.internal.maven.application;

import org.jspecify.annotations.NullMarked;
