/**
 * Node-API on GraalJS values. Each {@code TopicApi} class holds the functions that {@code
 * native/functions.def} sends to it; C has checked their env and required pointers already.
 */
@NullMarked
package dev.gangway.internal.napi;

import org.jspecify.annotations.NullMarked;
