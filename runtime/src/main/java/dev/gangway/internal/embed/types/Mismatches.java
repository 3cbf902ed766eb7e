package dev.gangway.internal.embed.types;

import org.jspecify.annotations.Nullable;

/** Makes the exceptions for values that do not fit their Java types. */
public final class Mismatches {
  /** How many enclosing records and beans a message names. */
  private static final int NAMED_DEPTH = 6;

  private Mismatches() {}

  public static ClassCastException causedBy(String message, @Nullable Throwable cause) {
    ClassCastException mismatch = new ClassCastException(message);
    mismatch.initCause(cause);
    return mismatch;
  }

  /** Adds the property in which a mismatch was found. */
  public static ClassCastException within(
      Class<?> owner, String property, ClassCastException inner, int depth) {
    return depth > NAMED_DEPTH
        ? inner
        : causedBy(
            owner.getSimpleName() + "." + property + ": " + inner.getMessage(), inner.getCause());
  }
}
