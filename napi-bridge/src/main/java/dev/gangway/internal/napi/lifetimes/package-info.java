/** What runs when a value is collected or a runtime ends: finalizers and cleanup hooks. */
@NullMarked
package dev.gangway.internal.napi.lifetimes;

import org.jspecify.annotations.NullMarked;
