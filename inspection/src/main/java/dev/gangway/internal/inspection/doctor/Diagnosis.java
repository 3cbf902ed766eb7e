package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.addon.Inspection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the doctor says about one package, which {@link Examination} fills in. */
public final class Diagnosis {
  /**
   * A reason why a package cannot run.
   *
   * @param kind one of the fixed words that docs/doctor.md lists
   */
  record Fault(String kind, String cause, String remedy) {
    static final String DEPENDENCY = "dependency";
  }

  final String name;
  final @Nullable String version;
  final String path;
  final List<Fault> faults = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The direct dependencies through which the package reaches an addon. */
  final List<String> addonsThrough = new ArrayList<>();

  /** The required dependencies that cannot run. */
  final List<String> blockedBy = new ArrayList<>();

  /** Null for a package that has no addon of its own. */
  Inspection.@Nullable Api api;

  /** The file that fits this platform, or else the nearest miss. */
  @Nullable Binary binary;

  List<String> missingBuiltins = List.of();

  Diagnosis(String name, @Nullable String version, String path) {
    this.name = name;
    this.version = version;
    this.path = path;
  }

  public String name() {
    return name;
  }

  /** Tells whether it could not run even if all its dependencies could. */
  public boolean hasOwnFault() {
    return faults.stream().anyMatch(fault -> !fault.kind().equals(Fault.DEPENDENCY));
  }

  public boolean canRun() {
    return faults.isEmpty() && blockedBy.isEmpty();
  }

  boolean involvesAddon() {
    return api != null || !addonsThrough.isEmpty();
  }
}
