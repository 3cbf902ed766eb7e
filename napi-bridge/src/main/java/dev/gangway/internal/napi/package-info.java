/**
 * Node-API on GraalJS values, as the runtime sees it. Each package below uses only those after it:
 * {@code functions}, {@code env}, {@code slots}, {@code objects}, {@code lifetimes}, {@code abi}.
 */
@NullMarked
package dev.gangway.internal.napi;

import org.jspecify.annotations.NullMarked;
