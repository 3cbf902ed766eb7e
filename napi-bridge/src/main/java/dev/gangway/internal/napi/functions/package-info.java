/**
 * The Node-API functions that C leaves to Java. Each {@code TopicApi} class holds those that {@code
 * native/functions.def} sends to it; C has checked their env and required pointers already.
 */
@NullMarked
package dev.gangway.internal.napi.functions;

import org.jspecify.annotations.NullMarked;
