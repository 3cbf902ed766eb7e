package dev.gangway;

import dev.gangway.internal.spi.HiddenConstructor;

/**
 * A call, or the future that it returned, has passed {@link NodeRuntime.Builder#callTimeout}. The
 * stack trace starts with the JavaScript frames that were running.
 */
public final class CallTimeoutException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String stack;

  static {
    HiddenConstructor.CALL_TIMEOUT.register(CallTimeoutException::new);
  }

  private CallTimeoutException(HiddenConstructor.Timeout details) {
    super(details.message());
    stack = details.stack();
  }

  /**
   * Returns where the script was, a frame to a line as in an error's {@code stack}. It is empty if
   * no script was running, or if the runtime was stuck in native code.
   */
  public String stack() {
    return stack;
  }
}
