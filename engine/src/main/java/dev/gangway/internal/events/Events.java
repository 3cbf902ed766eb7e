package dev.gangway.internal.events;

import jdk.jfr.FlightRecorder;

/**
 * Tells whether to make events. Ask before touching an event's class: a JVM may lack {@code
 * jdk.jfr}, and one that records nothing should not pay for loading it.
 */
public final class Events {
  private static final boolean HAS_RECORDER = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  private Events() {}

  public static boolean areWanted() {
    return HAS_RECORDER && FlightRecorder.isInitialized();
  }
}
