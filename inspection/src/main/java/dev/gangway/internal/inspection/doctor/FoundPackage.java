package dev.gangway.internal.inspection.doctor;

import dev.gangway.internal.inspection.PlatformLabel;
import dev.gangway.internal.inspection.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A package on disk, which {@link PackageFinder} fills in. There is one per real folder. */
final class FoundPackage {
  final String folder;
  final Manifest manifest;
  private final Target platform;

  /** True for the folder that the user named. */
  final boolean isTarget;

  final List<String> binaries = new ArrayList<>();
  final List<String> scripts = new ArrayList<>();

  /** Folders that could not be listed, each with the reason. */
  final List<String> unreadable = new ArrayList<>();

  /** Those that are installed, by the name that the manifest gives them. */
  final Map<String, FoundPackage> dependencies = new LinkedHashMap<>();

  final List<FoundPackage> dependents = new ArrayList<>();
  boolean hasBindingGyp;

  FoundPackage(String folder, Manifest manifest, Target platform, boolean isTarget) {
    this.folder = folder;
    this.manifest = manifest;
    this.platform = platform;
    this.isTarget = isTarget;
  }

  String name() {
    return Objects.requireNonNullElse(manifest.name(), FilePaths.name(folder));
  }

  /** False for the user's own project and its workspaces. */
  boolean isInstalled() {
    return folder.contains("/node_modules/");
  }

  List<FoundPackage> requiredPackages() {
    return manifest.requiredDependencies().stream()
        .map(dependencies::get)
        .filter(Objects::nonNull)
        .toList();
  }

  boolean allowsPlatform() {
    return manifest.allows(platform);
  }

  boolean isRequiredByAny() {
    return dependents.stream().anyMatch(dependent -> dependent.requiredPackages().contains(this));
  }

  /** The optional dependencies that only carry this package's binary, one for each platform. */
  List<FoundPackage> carriers() {
    return manifest.optionalDependencies().stream()
        .map(dependencies::get)
        .filter(Objects::nonNull)
        .filter(FoundPackage::isForOnePlatform)
        .toList();
  }

  boolean isCarrier() {
    return dependents.stream().anyMatch(dependent -> dependent.carriers().contains(this));
  }

  private boolean isForOnePlatform() {
    return manifest.isForOnePlatform()
        || new PlatformLabel(name(), platform).namesSystemAndProcessor();
  }
}
