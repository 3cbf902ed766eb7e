/** {@code gangway doctor}: tells from its files alone whether a project's packages can run. */
@NullMarked
package dev.gangway.internal.cli.doctor;

import org.jspecify.annotations.NullMarked;
