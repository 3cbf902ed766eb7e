package dev.gangway.internal.bindings.util;

import dev.gangway.internal.bindings.Binding;
import dev.gangway.internal.bindings.fs.Scratch;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;

/** libuv's names and texts for its error numbers. */
public final class SystemErrorsBinding {
  private static final int CAPACITY = 128;

  private SystemErrorsBinding() {}

  public static void fill(Binding binding) {
    NativeFunction name = NativeFunction.named("uv_err_name_r");
    NativeFunction message = NativeFunction.named("uv_strerror_r");
    binding.function("name", args -> describe(name, args.int32(0)));
    binding.function("message", args -> describe(message, args.int32(0)));
  }

  private static String describe(NativeFunction function, int error) {
    try (Scratch scratch = new Scratch()) {
      return Memory.getString(function.call(error, scratch.allocate(CAPACITY), CAPACITY));
    }
  }
}
