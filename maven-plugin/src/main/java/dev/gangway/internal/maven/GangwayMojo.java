package dev.gangway.internal.maven;

import dev.gangway.internal.maven.support.BuildException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share. Maven sets their fields. */
@SuppressWarnings("NullAway.Init")
abstract class GangwayMojo extends AbstractMojo {
  /** Skips the goal. */
  @Parameter(property = "gangway.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  abstract void run() throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      if (skip) {
        getLog().info("Skipped");
      } else {
        run();
      }
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException(
          "Cannot read or write a file ("
              + e
              + "). Check its permissions, and that the disk has room.",
          e);
    }
  }

  final Path buildDirectory() {
    return Path.of(project.getBuild().getDirectory());
  }
}
