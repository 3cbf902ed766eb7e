package dev.gangway.internal.bindings.util;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.platform.UvErrors;

/** libuv's names and texts for its error numbers. */
public final class SystemErrorsBinding {

  private SystemErrorsBinding() {}

  public static void fill(Binding binding) {
    binding.function("name", args -> UvErrors.name(args.int32(0)));
    binding.function("message", args -> UvErrors.message(args.int32(0)));
  }
}
