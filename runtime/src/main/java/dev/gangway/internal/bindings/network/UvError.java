package dev.gangway.internal.bindings.network;

/** The libuv error numbers that this package tests for or reports itself. */
final class UvError {
  static final int NO_SUCH_PROCESS = -3;
  static final int BAD_DESCRIPTOR = -9;
  static final int AGAIN = -11;
  static final int INVALID = -22;
  static final int BROKEN_PIPE = -32;
  static final int NO_BUFFER_SPACE = -105;
  static final int TIMED_OUT = -110;
  static final int CANCELED = -125;

  private UvError() {}
}
