package dev.gangway.internal.embed.types;

import java.lang.reflect.UndeclaredThrowableException;

/** A checked exception on its way to a bound method, which unwraps it if it declares it. */
public final class CheckedFailure extends UndeclaredThrowableException {
  private static final long serialVersionUID = 1;

  private CheckedFailure(Throwable checked) {
    super(checked, checked.toString());
  }

  /** Returns what to throw for any failure. An {@code Error} is thrown here. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked ? unchecked : new CheckedFailure(failure);
  }
}
