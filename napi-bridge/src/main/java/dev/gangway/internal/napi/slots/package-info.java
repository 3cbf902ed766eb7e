/**
 * The Java half of the two tables that C reads by itself: the slots behind {@code napi_value}, and
 * the references that lend values to them.
 */
@NullMarked
package dev.gangway.internal.napi.slots;

import org.jspecify.annotations.NullMarked;
