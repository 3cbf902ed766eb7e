package dev.gangway.internal.maven.support;

import org.jspecify.annotations.Nullable;

/** A fault that the user can mend. The message names the cause and the remedy, and no secret. */
public final class BuildException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BuildException(String message) {
    this(message, null);
  }

  public BuildException(String message, @Nullable Throwable cause) {
    // Names come from packages, and must not be able to steer the terminal.
    super(message.replaceAll("[\\p{Cc}&&[^\n]]", "?"), cause);
  }
}
