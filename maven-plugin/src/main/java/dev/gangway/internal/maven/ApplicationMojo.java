package dev.gangway.internal.maven;

import dev.gangway.internal.maven.application.Application;
import dev.gangway.internal.maven.support.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;

/**
 * Writes target/app: the jars, the JVM's argument file, the compiler and a script that starts it.
 */
@Mojo(
    name = "application",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class ApplicationMojo extends GangwayMojo {
  /** The class to start. By default, the one in the manifest of the project's jar. */
  @Parameter(property = "gangway.mainClass")
  @Nullable String mainClass;

  /** Adds the Graal compiler. Without it JavaScript is interpreted. */
  @Parameter(property = "gangway.compiler", defaultValue = "true")
  boolean compiler;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  RepositorySystemSession session;

  private final RepositorySystem repositories;

  @Inject
  public ApplicationMojo(RepositorySystem repositories) {
    this.repositories = repositories;
  }

  @Override
  void run() throws IOException {
    Map<String, Path> libraries = new LinkedHashMap<>();
    add(project.getArtifact(), libraries);
    for (Artifact dependency : project.getArtifacts()) {
      if (dependency.getArtifactHandler().isAddedToClasspath()) {
        add(dependency, libraries);
      }
    }
    Path folder = buildDirectory().resolve("app");
    new Application(mainClass, libraries, compiler ? compilerJars() : List.of()).writeTo(folder);
    getLog().info("Start the application with " + folder.resolve("run"));
  }

  private static void add(Artifact artifact, Map<String, Path> libraries) {
    File jar = artifact.getFile();
    if (jar == null || !jar.isFile()) {
      throw new BuildException(
          artifact.getId() + " has no jar yet. Run the goal in the package phase, or after it.");
    }
    // Two groups may each have an artifact of one name.
    libraries.put(artifact.getGroupId() + "." + jar.getName(), jar.toPath());
  }

  private List<Path> compilerJars() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String coordinates : Application.compilerCoordinates()) {
      ArtifactRequest request =
          new ArtifactRequest(
              new DefaultArtifact(coordinates), project.getRemoteProjectRepositories(), null);
      try {
        jars.add(repositories.resolveArtifact(session, request).getArtifact().getFile().toPath());
      } catch (ArtifactResolutionException e) {
        throw new BuildException(
            "Cannot get the compiler ("
                + e.getMessage()
                + "). Make it available, or set <compiler>false</compiler>.",
            e);
      }
    }
    return jars;
  }
}
