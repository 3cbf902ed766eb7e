package dev.gangway.internal.maven;

import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.maven.bundle.Installer;
import dev.gangway.internal.maven.bundle.Limits;
import dev.gangway.internal.maven.npm.NpmProject;
import dev.gangway.internal.maven.registry.Archives;
import dev.gangway.internal.maven.registry.NpmSettings;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Stamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that installs the project's packages. */
@SuppressWarnings("NullAway.Init")
abstract class PackagesMojo extends GangwayMojo {
  /** The folder with package.json, its lock file and the application's own scripts. */
  @Parameter(property = "gangway.nodeDirectory", defaultValue = "${project.basedir}/src/main/node")
  File nodeDirectory;

  /** The platforms whose binaries are kept: linux-x64, linux-arm64 or both. */
  @Parameter(property = "gangway.platforms", defaultValue = "linux-x64")
  List<String> platforms;

  /** Where downloads are kept. Builds may share it. */
  @Parameter(
      property = "gangway.cacheDirectory",
      defaultValue = "${settings.localRepository}/.cache/gangway")
  File cacheDirectory;

  /** The most that one package may take, packed or unpacked, in MiB. */
  @Parameter(property = "gangway.maxPackageMegabytes", defaultValue = "1024")
  int maxPackageMegabytes;

  /** The most entries that one package's archive may have. */
  @Parameter(property = "gangway.maxPackageFiles", defaultValue = "100000")
  int maxPackageFiles;

  @Parameter(defaultValue = "${session.offline}", readonly = true, required = true)
  boolean offline;

  @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
  List<Artifact> pluginArtifacts;

  Map<String, String> environment = System.getenv();

  final List<Target> targets() {
    if (platforms.isEmpty()) {
      throw new BuildException("<platforms> is empty. Choose linux-x64, linux-arm64 or both.");
    }
    return platforms.stream().map(PackagesMojo::target).distinct().sorted().toList();
  }

  final NpmSettings npmSettings() throws IOException {
    return new NpmSettings(
        nodeDirectory.toPath(), Path.of(System.getProperty("user.home")), environment);
  }

  final Installer installer(NpmSettings settings) {
    Limits limits = limits();
    return new Installer(
        new Archives(cacheDirectory.toPath(), settings, offline, limits.bytes(), getLog()), limits);
  }

  /** Starts a stamp with all that decides which files the packages have. */
  final Stamp stamp(String name, Path output, NpmProject packages) throws IOException {
    Stamp stamp = new Stamp(buildDirectory().resolve("gangway").resolve(name + ".stamp"), output);
    stamp.add(targets()).add(limits());
    for (Artifact artifact : pluginArtifacts) {
      stamp.add(artifact.getFile()).add(artifact.getFile().lastModified());
    }
    for (Path file : packages.files()) {
      stamp.addFile(file);
    }
    return stamp;
  }

  private Limits limits() {
    if (maxPackageMegabytes < 1 || maxPackageFiles < 1) {
      throw new BuildException("<maxPackageMegabytes> and <maxPackageFiles> must be 1 or more.");
    }
    return new Limits((long) maxPackageMegabytes << 20, maxPackageFiles);
  }

  private static Target target(String platform) {
    return Stream.of(Target.values())
        .filter(target -> ("linux-" + target.nodeName()).equals(String.valueOf(platform).strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BuildException(
                    "Gangway does not run on "
                        + platform
                        + ". In <platforms>, choose linux-x64, linux-arm64 or both."));
  }
}
