package dev.gangway.internal.cli.bind;

import dev.gangway.internal.bind.BindException;
import dev.gangway.internal.bind.Binder;
import dev.gangway.internal.bind.Report;
import dev.gangway.internal.bind.source.Fallback;
import dev.gangway.internal.engine.LateCompiler;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code gangway bind} command. */
@Command(
    name = "gangway bind",
    description =
        "Generates Java from a package's TypeScript declarations, without running the package.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:The Java is written.", "1:The package cannot be bound.", "2:Bad usage."})
public final class BindCommand implements Callable<Integer> {
  private static final int SHOWN_FALLBACKS = 25;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PACKAGE", description = "An installed package, as require() takes it.")
  String packageName = "";

  @Option(
      names = "--java-package",
      required = true,
      paramLabel = "NAME",
      description = "The Java package to generate, such as com.example.sharp.")
  String javaPackage = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The source root, such as src/main/java.")
  Path out = Path.of("");

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "The folder that holds node_modules (default: the current folder).")
  Path root = Path.of(".");

  @Option(names = "--verbose", description = "List every member that fell back to JsValue.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Runs the command with the words after {@code bind}, and returns its exit status. */
  public static int run(String[] arguments) {
    // A scoped package's name starts with @.
    return new CommandLine(new BindCommand()).setExpandAtFiles(false).execute(arguments);
  }

  @Override
  public Integer call() {
    LateCompiler.arrange();
    try (Binder binder = new Binder()) {
      print(binder.bind(root, packageName, javaPackage, out), spec.commandLine().getOut());
      return 0;
    } catch (BindException e) {
      spec.commandLine().getErr().println("gangway bind: " + e.getMessage());
      return 1;
    }
  }

  private void print(Report report, PrintWriter writer) {
    List<Fallback> all = report.fallbacks();
    int shown = verbose ? all.size() : Math.min(all.size(), SHOWN_FALLBACKS);
    writer.println(report.summary());
    all.subList(0, shown).forEach(fallback -> writer.println("  " + fallback));
    if (shown < all.size()) {
      writer.println("  and " + (all.size() - shown) + " more, which --verbose lists");
    }
  }
}
