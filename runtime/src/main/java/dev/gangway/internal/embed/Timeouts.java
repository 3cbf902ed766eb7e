package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.internal.spi.HiddenConstructor;
import java.math.BigDecimal;

/** Words each way in which a call can pass its time limit. Safe on any thread. */
final class Timeouts {
  private static final int NANOS_TO_MILLIS = 6;

  private Timeouts() {}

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
    String millis = BigDecimal.valueOf(limit, NANOS_TO_MILLIS).stripTrailingZeros().toPlainString();
    return withStack("The call passed its time limit of " + millis + " ms. " + outcome, stack);
  }

  /** Returns the same failure for another thread to throw. */
  static CallTimeoutException copyOf(CallTimeoutException timeout) {
    return withStack(String.valueOf(timeout.getMessage()), timeout.stack());
  }

  private static CallTimeoutException withStack(String message, String stack) {
    CallTimeoutException timeout =
        HiddenConstructor.CALL_TIMEOUT.create(
            CallTimeoutException.class, new HiddenConstructor.Timeout(message, stack));
    Failures.showScriptFrames(timeout, stack);
    return timeout;
  }
}
