/** Runtimes and suites of scripts in JUnit 5. */
@NullMarked
package dev.gangway.junit;

import org.jspecify.annotations.NullMarked;
