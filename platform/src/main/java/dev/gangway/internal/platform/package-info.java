/**
 * All that depends on the system and the processor. {@code Libc}, {@code Uv}, {@code Gw}, {@code
 * Dl}, {@code Napi} and the layouts are generated from {@code platform/declarations}.
 */
@NullMarked
package dev.gangway.internal.platform;

import org.jspecify.annotations.NullMarked;
