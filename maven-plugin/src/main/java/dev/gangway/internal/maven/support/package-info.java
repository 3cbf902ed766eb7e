/** What every goal needs: failures, folders, and a record of work that is done. */
@NullMarked
package dev.gangway.internal.maven.support;

import org.jspecify.annotations.NullMarked;
