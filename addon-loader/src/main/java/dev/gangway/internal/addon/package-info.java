/**
 * Inspects a {@code .node} file, opens it and finds its registration.
 *
 * <p>The classes named {@code Elf*} know the object format, and {@code LibrarySearch} knows where
 * the system's linker looks. The others do not depend on the platform.
 */
@NullMarked
package dev.gangway.internal.addon;

import org.jspecify.annotations.NullMarked;
