package dev.gangway.internal.cli.options;

/** The command line or NODE_OPTIONS asks for something that cannot be done. */
public final class UsageException extends RuntimeException {
  public static final int EXIT_CODE = 9;

  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
