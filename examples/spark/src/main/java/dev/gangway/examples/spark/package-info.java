/** A Spark job that uses a native npm package on its executors. */
@NullMarked
package dev.gangway.examples.spark;

import org.jspecify.annotations.NullMarked;
