package dev.gangway.internal.bindings.process;

import java.util.Objects;

/** The release of Gangway that is running. */
public final class GangwayVersion {
  private GangwayVersion() {}

  /** Returns the version in the jar's manifest; loose or repackaged classes have none. */
  public static String get() {
    String version = GangwayVersion.class.getPackage().getImplementationVersion();
    return Objects.requireNonNullElse(version, "0.0.0-unknown");
  }
}
