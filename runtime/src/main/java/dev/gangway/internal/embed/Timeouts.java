package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Words each way in which a call can pass its time limit. Safe on any thread. */
public final class Timeouts {
  private static final int NANOS_TO_MILLIS = 6;

  private static volatile @Nullable BiFunction<String, String, CallTimeoutException> factory;

  private Timeouts() {}

  /** Lets {@link CallTimeoutException} keep its constructor out of the public API. */
  public static void register(BiFunction<String, String, CallTimeoutException> constructor) {
    factory = constructor;
  }

  static CallTimeoutException stopped(long limit, String stack) {
    return create(limit, "The script was stopped, which ended its runtime.", stack);
  }

  static CallTimeoutException stuck(long limit) {
    return create(
        limit,
        "The runtime has ended, but its thread is in code that cannot be stopped, such as a native call.",
        "");
  }

  static CallTimeoutException neverStarted(long limit) {
    return create(limit, "It was still waiting for its turn, and will not run.", "");
  }

  static CallTimeoutException unsettled(long limit, String stack) {
    return create(limit, "Its promise had not settled, and the work behind it goes on.", stack);
  }

  private static CallTimeoutException create(long limit, String outcome, String stack) {
    try {
      MethodHandles.publicLookup().ensureInitialized(CallTimeoutException.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    String millis = BigDecimal.valueOf(limit, NANOS_TO_MILLIS).stripTrailingZeros().toPlainString();
    return withStack("The call passed its time limit of " + millis + " ms. " + outcome, stack);
  }

  /** Returns the same failure for another thread to throw. */
  static CallTimeoutException copyOf(CallTimeoutException timeout) {
    return withStack(String.valueOf(timeout.getMessage()), timeout.stack());
  }

  private static CallTimeoutException withStack(String message, String stack) {
    CallTimeoutException timeout = Objects.requireNonNull(factory).apply(message, stack);
    Failures.showScriptFrames(timeout, stack);
    return timeout;
  }
}
