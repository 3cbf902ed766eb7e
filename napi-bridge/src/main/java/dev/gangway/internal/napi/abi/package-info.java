/** How statuses, out-parameters, opaque handles and text cross between C and Java. */
@NullMarked
package dev.gangway.internal.napi.abi;

import org.jspecify.annotations.NullMarked;
