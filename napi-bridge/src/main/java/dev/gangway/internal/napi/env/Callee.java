package dev.gangway.internal.napi.env;

import com.oracle.truffle.api.object.HiddenKey;
import org.jspecify.annotations.Nullable;

/**
 * What one native function object calls.
 *
 * @param brand for a class's constructor, what it marks instances with; for one of its methods,
 *     what the receiver must be marked with
 */
public record Callee(Env env, long data, @Nullable Object brand) {
  static final HiddenKey KEY = new HiddenKey("napi callee");
}
