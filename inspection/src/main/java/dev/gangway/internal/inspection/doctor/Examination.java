package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.addon.Machine;
import dev.gangway.internal.inspection.doctor.Diagnosis.Fault;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Diagnoses packages, each by its own files and then by what it depends on. */
final class Examination {
  private final Map<FoundPackage, Diagnosis> diagnoses = new LinkedHashMap<>();
  private final AddonExamination addons;
  private final Doctor.ScriptScan scripts;
  private final Collection<String> accepted;

  Examination(Machine machine, Doctor.ScriptScan scripts, Collection<String> accepted) {
    this.addons = new AddonExamination(machine);
    this.scripts = scripts;
    this.accepted = accepted;
  }

  static Diagnosis ofFile(String path, Machine machine) {
    Diagnosis diagnosis = new Diagnosis(FilePaths.name(path), null, path);
    AddonExamination.adopt(Binary.inspect(path, FilePaths.parent(path), machine), diagnosis);
    return diagnosis;
  }

  List<Diagnosis> ofPackages(List<FoundPackage> packages) {
    for (FoundPackage found : packages) {
      if (isReported(found)) {
        diagnoses.put(found, examine(found));
      }
    }
    spreadAddons();
    spreadFaults();
    return diagnoses.values().stream()
        .sorted(
            Comparator.comparing((Diagnosis each) -> each.name).thenComparing(each -> each.path))
        .toList();
  }

  /** A carrier counts as part of its owner, and an extra for another platform is never loaded. */
  private static boolean isReported(FoundPackage found) {
    boolean isForeignExtra = !found.allowsPlatform() && !found.isRequiredByAny();
    return found.isTarget || !(found.isCarrier() || isForeignExtra);
  }

  private Diagnosis examine(FoundPackage found) {
    Diagnosis diagnosis = new Diagnosis(found.name(), found.manifest.version(), found.folder);
    if (found.manifest.fault() != null) {
      diagnosis.faults.add(
          new Fault(
              "bad-manifest",
              "Its package.json cannot be read: " + found.manifest.fault() + ".",
              "Repair the file, or install the package again."));
    }
    for (String folder : found.unreadable) {
      diagnosis.faults.add(
          new Fault(
              "unreadable", "Cannot list " + folder + ".", "Check that this user may read it."));
    }
    addons.examine(found, diagnosis);
    checkInstalled(found, diagnosis);
    diagnosis.missingBuiltins =
        scripts.missingBuiltins(found.folder, found.scripts, diagnosis.notes);
    if (accepted.contains(diagnosis.name)) {
      diagnosis.faults.forEach(fault -> diagnosis.notes.add("Accepted: " + fault.cause()));
      diagnosis.faults.clear();
    }
    return diagnosis;
  }

  /** A published package may list what it needs only to be built, so there this is a note. */
  private static void checkInstalled(FoundPackage found, Diagnosis diagnosis) {
    List<String> absent =
        found.manifest.requiredDependencies().stream()
            .filter(name -> !found.dependencies.containsKey(name))
            .toList();
    if (absent.isEmpty()) {
      return;
    }
    String cause =
        "Dependencies that are not installed were not checked: " + String.join(", ", absent) + ".";
    if (found.isTarget && !found.isInstalled() && diagnosis.api == null) {
      diagnosis.faults.add(
          new Fault("not-installed", cause, "Run `npm install`, then run the doctor again."));
    } else {
      diagnosis.notes.add(cause);
    }
  }

  private void spreadAddons() {
    spread(
        Diagnosis::involvesAddon,
        (dependent, dependency) -> diagnosisOf(dependent).addonsThrough.add(dependency.name()));
  }

  private void spreadFaults() {
    spread(
        diagnosis -> !diagnosis.canRun(),
        (dependent, dependency) -> {
          Diagnosis diagnosis = diagnosisOf(dependent);
          if (dependent.requiredPackages().contains(dependency)) {
            diagnosis.blockedBy.add(dependency.name());
          } else {
            diagnosis.notes.add(
                "Its optional or peer dependency "
                    + dependency.name()
                    + " cannot run. It may work without.");
          }
        });
    for (Diagnosis diagnosis : diagnoses.values()) {
      if (!diagnosis.blockedBy.isEmpty()) {
        diagnosis.faults.add(
            new Fault(
                Fault.DEPENDENCY,
                "It depends on " + String.join(", ", diagnosis.blockedBy) + ", which cannot run.",
                "Follow the advice for each, or do without it."));
      }
    }
  }

  /** Tells each dependent of an affected package once, and goes on if that affects it too. */
  private void spread(
      Predicate<Diagnosis> isAffected, BiConsumer<FoundPackage, FoundPackage> tell) {
    Deque<FoundPackage> pending = new ArrayDeque<>(diagnoses.keySet());
    pending.removeIf(found -> !isAffected.test(diagnosisOf(found)));
    while (!pending.isEmpty()) {
      FoundPackage dependency = pending.remove();
      for (FoundPackage dependent : dependency.dependents) {
        Diagnosis diagnosis = diagnoses.get(dependent);
        if (diagnosis != null) {
          boolean wasAffected = isAffected.test(diagnosis);
          tell.accept(dependent, dependency);
          if (!wasAffected && isAffected.test(diagnosis)) {
            pending.add(dependent);
          }
        }
      }
    }
  }

  private Diagnosis diagnosisOf(FoundPackage found) {
    return Objects.requireNonNull(diagnoses.get(found));
  }
}
