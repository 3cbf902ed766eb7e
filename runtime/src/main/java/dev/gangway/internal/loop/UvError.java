package dev.gangway.internal.loop;

/** The libuv error numbers that this package tests for or reports itself. */
public final class UvError {
  public static final int NO_SUCH_PROCESS = -3;
  static final int BAD_DESCRIPTOR = -9;
  public static final int AGAIN = -11;
  public static final int INVALID = -22;
  public static final int BROKEN_PIPE = -32;
  public static final int NO_BUFFER_SPACE = -105;
  public static final int TIMED_OUT = -110;
  public static final int CANCELED = -125;

  private UvError() {}
}
