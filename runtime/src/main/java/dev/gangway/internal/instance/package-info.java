/** One running Node environment: its thread, realm, loop and life cycle. */
@NullMarked
package dev.gangway.internal.instance;

import org.jspecify.annotations.NullMarked;
