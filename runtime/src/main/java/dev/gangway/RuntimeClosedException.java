package dev.gangway;

import org.jspecify.annotations.Nullable;

/**
 * A call could not run or finish because its runtime has ended. If an uncaught error ended it, that
 * error is the cause.
 */
public final class RuntimeClosedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message says why the runtime ended. */
  public RuntimeClosedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
