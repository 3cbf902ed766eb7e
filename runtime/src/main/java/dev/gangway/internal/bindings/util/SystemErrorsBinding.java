package dev.gangway.internal.bindings.util;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.platform.UvErrors;

/** libuv's names and texts for its error numbers. */
@Binding("util/errors")
final class SystemErrorsBinding {

  private SystemErrorsBinding() {}

  @Export
  static String name(int errno) {
    return UvErrors.name(errno);
  }

  @Export
  static String message(int errno) {
    return UvErrors.message(errno);
  }
}
