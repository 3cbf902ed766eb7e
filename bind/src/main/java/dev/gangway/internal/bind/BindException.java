package dev.gangway.internal.bind;

/** A package could not be bound. The message names the cause and the remedy. */
public final class BindException extends Exception {
  private static final long serialVersionUID = 1;

  BindException(String message) {
    super(message);
  }

  BindException(String message, Throwable cause) {
    super(message, cause);
  }
}
