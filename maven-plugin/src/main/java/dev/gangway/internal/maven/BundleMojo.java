package dev.gangway.internal.maven;

import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.maven.bundle.ForeignBinaries;
import dev.gangway.internal.maven.bundle.OwnFiles;
import dev.gangway.internal.maven.check.BundleCheck;
import dev.gangway.internal.maven.npm.LockedPackage;
import dev.gangway.internal.maven.npm.NpmProject;
import dev.gangway.internal.maven.npm.Selection;
import dev.gangway.internal.maven.registry.NpmSettings;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Folders;
import dev.gangway.internal.maven.support.Stamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Puts a folder with its installed npm packages among the classes, for {@code classpathRoot}. */
@Mojo(
    name = "bundle",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class BundleMojo extends PackagesMojo {
  private static final String FOLDER_NAME = "\\w([\\w.-]*\\w)?";

  /** The folder's path in the jar. */
  @Parameter(property = "gangway.resourceFolder", defaultValue = "node-app")
  String resourceFolder;

  /** Packages that are bundled although the doctor says that they cannot run. */
  @Parameter(property = "gangway.accept")
  List<String> accept = List.of();

  @Override
  void run() throws IOException {
    Path output = output();
    NpmProject packages = new NpmProject(nodeDirectory.toPath());
    NpmSettings settings = npmSettings();
    OwnFiles ownFiles = new OwnFiles(packages.folder(), settings.files());
    Path nativeLibraries = nativeLibraries();
    Stamp stamp = stamp("bundle-" + resourceFolder.replace('/', '+'), output, packages).add(accept);
    stamp.add(nativeLibraries == null ? 0 : Files.getLastModifiedTime(nativeLibraries));
    ownFiles.addTo(stamp);
    if (stamp.isCurrent()) {
      getLog().info(resourceFolder + " is up to date");
      return;
    }

    Selection selection = Selection.forRunning(packages, targets());
    installer(settings).install(selection, ownFiles, output);
    // The doctor sees every binary, so that it can tell a package that has none for the target.
    for (Target target : targets()) {
      new BundleCheck(output, target, nativeLibraries, getLog()).require(accept);
    }
    ForeignBinaries.remove(output, targets());
    stamp.save();
    report(selection.packages());
  }

  /** The goal empties this folder, so it must be one of its own. */
  private Path output() throws IOException {
    if (!resourceFolder.matches(FOLDER_NAME + "(/" + FOLDER_NAME + ")*")) {
      throw new BuildException(
          "<resourceFolder> must be a relative path such as node-app, not \""
              + resourceFolder
              + "\".");
    }
    Path output = Path.of(project.getBuild().getOutputDirectory(), resourceFolder).normalize();
    Path sources = nodeDirectory.toPath().toAbsolutePath().normalize();
    if (output.startsWith(sources) || sources.startsWith(output)) {
      throw new BuildException(
          "<nodeDirectory> and "
              + output
              + " overlap. Keep package.json in a folder of its own, such as src/main/node.");
    } else if (!Files.exists(output.resolve("package.json")) && !Folders.files(output).isEmpty()) {
      throw new BuildException(
          output + " holds other files. Choose another <resourceFolder>, or run `mvn clean`.");
    }
    return output;
  }

  /** The jar of the project's own release of Gangway, which decides what addons may import. */
  private @Nullable Path nativeLibraries() {
    return project.getArtifacts().stream()
        .filter(
            each ->
                each.getGroupId().equals("dev.gangway")
                    && each.getArtifactId().equals("gangway-platform"))
        .map(each -> each.getFile().toPath())
        .findFirst()
        .orElse(null);
  }

  private void report(List<LockedPackage> installed) {
    List<String> scripted =
        installed.stream().filter(LockedPackage::hasInstallScript).map(String::valueOf).toList();
    if (!scripted.isEmpty()) {
      getLog().info("Install scripts were not run: " + String.join(", ", scripted));
    }
    getLog()
        .info(
            "Packages in "
                + resourceFolder
                + ": "
                + installed.size()
                + ", for "
                + String.join(" and ", platforms));
  }
}
