package dev.gangway.internal.bindings.performance;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Constant;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.instance.NodeInstance;
import java.math.BigInteger;

/**
 * Clocks that count from the start of the main instance, in milliseconds unless named otherwise.
 */
@Binding("performance")
final class ClockBinding {
  private static final double NANOS_PER_MILLI = 1e6;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final NodeInstance instance;
  private final long origin;

  ClockBinding(NodeInstance instance) {
    this.instance = instance;
    origin = instance.root().startTime();
  }

  @Constant
  long originSeconds() {
    return Math.floorDiv(origin, NANOS_PER_SECOND);
  }

  @Constant
  long originNanos() {
    return Math.floorMod(origin, NANOS_PER_SECOND);
  }

  @Constant
  double instanceStart() {
    return (instance.startTime() - origin) / NANOS_PER_MILLI;
  }

  @Export
  double elapsed() {
    return elapsedNanos() / NANOS_PER_MILLI;
  }

  @Export
  double elapsedNanos() {
    return (double) (System.nanoTime() - origin);
  }

  /** Reads the system's monotonic clock, which has its own origin. */
  @Export
  static BigInteger nanoseconds() {
    return BigInteger.valueOf(System.nanoTime());
  }

  @Export
  double idleTime() {
    return instance.loop().idleNanos() / NANOS_PER_MILLI;
  }

  @Export
  double loopStart() {
    return instance.loopStartTime() == 0
        ? -1
        : (instance.loopStartTime() - origin) / NANOS_PER_MILLI;
  }
}
