package dev.gangway.internal.platform;

/** Gangway cannot run on this system. The message gives the cause and the remedy. */
public final class UnsupportedPlatformException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1;

  UnsupportedPlatformException(String message) {
    super(message);
  }
}
