/** Files and facts about the system. */
@NullMarked
package dev.gangway.internal.bindings.files;

import org.jspecify.annotations.NullMarked;
