package dev.gangway.internal.maven;

import dev.gangway.internal.bind.BindException;
import dev.gangway.internal.bind.Binder;
import dev.gangway.internal.bind.Report;
import dev.gangway.internal.maven.npm.NpmProject;
import dev.gangway.internal.maven.npm.Selection;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Folders;
import dev.gangway.internal.maven.support.Stamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Generates Java interfaces from the packages' TypeScript declarations, as sources of the build.
 */
@Mojo(name = "bind", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init")
public final class BindMojo extends PackagesMojo {
  /** What to bind, each as NAME or NAME=JAVA_PACKAGE. By default, every dependency that can be. */
  @Parameter(property = "gangway.packages")
  List<String> packages = List.of();

  @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true, required = true)
  String execution;

  @Override
  void run() throws IOException {
    NpmProject npm = new NpmProject(nodeDirectory.toPath());
    List<Binding> bindings = Binding.parse(packages.isEmpty() ? npm.dependencyNames() : packages);
    // Each execution has its own folder, and the one from a command line shares that of the pom's.
    String name =
        execution.startsWith("default")
            ? "gangway"
            : "gangway-" + execution.replaceAll("[^\\w-]", "_");
    Path sources = buildDirectory().resolve("generated-sources").resolve(name);
    project.addCompileSourceRoot(sources.toString());
    Stamp stamp = stamp("bind-" + name, sources, npm).add(packages);
    if (stamp.isCurrent()) {
      getLog().info("The interfaces are up to date");
      return;
    }

    Path declarations = buildDirectory().resolve("gangway").resolve("declarations");
    installer(npmSettings())
        .installDeclarations(Selection.forDeclarations(npm, targets()), declarations);
    Folders.delete(sources);
    try (Binder binder = new Binder()) {
      for (Binding binding : bindings) {
        bind(binder, binding, declarations, sources);
      }
    }
    stamp.save();
  }

  private void bind(Binder binder, Binding binding, Path declarations, Path sources) {
    getLog().info("Binding " + binding.name() + " as " + binding.javaPackage());
    try {
      Report report = binder.bind(declarations, binding.name(), binding.javaPackage(), sources);
      report.summary().lines().forEach(getLog()::info);
      report.fallbacks().forEach(fallback -> getLog().debug(fallback.toString()));
    } catch (BindException e) {
      if (!packages.isEmpty()) {
        throw new BuildException(String.valueOf(e.getMessage()), e);
      }
      getLog().warn(binding.name() + " has no interfaces. " + e.getMessage());
    }
  }
}
