package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.PlatformLabel;
import dev.gangway.internal.inspection.addon.Inspection.Api;
import dev.gangway.internal.inspection.addon.Machine;
import dev.gangway.internal.inspection.addon.Problem;
import dev.gangway.internal.inspection.doctor.Diagnosis.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Judges a package's own addon: which of its binaries fits, or why none does. */
final class AddonExamination {
  private final Machine machine;

  AddonExamination(Machine machine) {
    this.machine = machine;
  }

  void examine(FoundPackage found, Diagnosis diagnosis) {
    List<Binary> binaries = new ArrayList<>(binariesOf(found));
    boolean hasBinaries = !binaries.isEmpty();
    for (FoundPackage carrier : found.carriers()) {
      hasBinaries |= !carrier.binaries.isEmpty();
      if (carrier.allowsPlatform()) {
        binaries.addAll(binariesOf(carrier));
      }
    }
    binaries.removeIf(Binary::isMeantForOtherPlatform);
    binaries.sort(Binary.BEST_FIRST);
    List<String> absentCarriers = absentCarriers(found);
    if (!binaries.isEmpty()
        && (absentCarriers.isEmpty() || !binaries.get(0).isBuiltForOtherPlatform())) {
      adopt(binaries.get(0), diagnosis);
      noteLimitsOfChoice(binaries, diagnosis);
    } else if (hasBinaries
        || !absentCarriers.isEmpty()
        || found.manifest.buildsAddon(found.hasBindingGyp)) {
      Api api = apiOfSources(found.manifest);
      diagnosis.api = api;
      diagnosis.faults.add(noBinary(found, api, absentCarriers, hasBinaries));
    }
  }

  /** Makes a binary's state that of its package. */
  static void adopt(Binary binary, Diagnosis diagnosis) {
    diagnosis.binary = binary;
    diagnosis.api = binary.inspection().api();
    for (Problem problem : binary.inspection().problems()) {
      String kind = problem.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
      diagnosis.faults.add(
          new Fault(kind, binary.label() + ": " + problem.cause() + ".", problem.remedy()));
    }
    List<String> assumed = binary.inspection().assumedLibraries();
    if (!assumed.isEmpty()) {
      diagnosis.notes.add(
          binary.label()
              + " needs "
              + String.join(", ", assumed)
              + " from the system that runs it.");
    }
    if (binary.loads() && binary.inspection().api() == Api.UNKNOWN) {
      diagnosis.notes.add(
          binary.label()
              + " shows no registration, but looks up symbols as it runs. Only loading it tells"
              + " whether it is an addon.");
    }
  }

  private List<Binary> binariesOf(FoundPackage found) {
    return found.binaries.stream()
        .map(path -> Binary.inspect(path, found.folder, machine))
        .toList();
  }

  /** The package's loader makes the real choice, so say where that could go another way. */
  private static void noteLimitsOfChoice(List<Binary> binaries, Diagnosis diagnosis) {
    Binary chosen = binaries.get(0);
    if (!chosen.loads()) {
      return;
    }
    if (chosen.platformLabel().namesNodeRelease()) {
      diagnosis.notes.add(
          chosen.label()
              + " is named for one Node release, so the package may not find it. If so, build the"
              + " package from source.");
    }
    for (Binary other : binaries) {
      boolean isVariant =
          FilePaths.name(other.path()).equals(FilePaths.name(chosen.path()))
              || other.platformLabel().namesNodeRelease();
      if (!other.loads() && !other.isBuiltForOtherPlatform() && !isVariant) {
        String cause = other.inspection().problems().get(0).cause();
        diagnosis.notes.add(other.label() + " would be refused if it were loaded: " + cause + ".");
      }
    }
  }

  /** Returns the optional dependencies that are named for this platform, if none is installed. */
  private List<String> absentCarriers(FoundPackage found) {
    List<String> names =
        found.manifest.optionalDependencies().stream()
            .filter(name -> new PlatformLabel(name, machine.target()).namesThisPlatform())
            .toList();
    return names.stream().anyMatch(found.dependencies::containsKey) ? List.of() : names;
  }

  private static Api apiOfSources(Manifest manifest) {
    if (List.of("node-addon-api", "node-api-headers", "napi-macros").stream()
        .anyMatch(manifest::mentions)) {
      return Api.NODE_API;
    }
    return manifest.mentions("nan") ? Api.V8 : Api.UNKNOWN;
  }

  private Fault noBinary(
      FoundPackage found, Api api, List<String> absentCarriers, boolean hasBinaries) {
    if (api == Api.V8) {
      return new Fault(
          "v8",
          "It has no binary for this platform, and it depends on NAN, so it would build a V8 addon.",
          "Use a version or a replacement of the package that is built on Node-API.");
    }
    if (!absentCarriers.isEmpty()) {
      return new Fault(
          "no-binary",
          "Its binary comes in the optional dependency "
              + String.join(" or ", absentCarriers)
              + ", which is not installed.",
          "Delete node_modules and run `npm install --include=optional` on this machine. If the"
              + " lock file leaves the dependency out, delete that too.");
    }
    if (hasBinaries) {
      return new Fault(
          "no-binary",
          "It has binaries for other platforms only, and none for "
              + machine.target().platformName()
              + ".",
          "Install it on this machine, or build it from source with `npm rebuild`.");
    }
    return new Fault(
        "not-built",
        "It has "
            + (found.hasBindingGyp ? "a binding.gyp" : "an install script for an addon")
            + ", but nothing is built.",
        "Run `npm rebuild` with install scripts allowed, then run the doctor again.");
  }
}
