package dev.gangway.internal.cli.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.NativeFiles;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code gangway doctor} command. */
@Command(
    name = "doctor",
    description =
        "Reports whether a project, a package or a .node file can run on Gangway, without running"
            + " any of it.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:Every package can run.", "1:Some package cannot.", "2:Bad usage."})
public final class DoctorCommand implements Callable<Integer> {
  private static final String MANIFEST = "/package.json";

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A project, a package or a .node file (default: the current folder).")
  String path = ".";

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean asJson;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec CommandSpec spec = CommandSpec.create();

  /** Runs the command with the words after {@code doctor}, and returns its exit status. */
  public static int run(String[] arguments) {
    return run(
        arguments,
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8));
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    return new CommandLine(new DoctorCommand())
        .setCommandName("gangway doctor")
        .setExpandAtFiles(false) // a scoped package's folder starts with @
        .setOut(out)
        .setErr(err)
        .execute(arguments);
  }

  @Override
  public Integer call() {
    String target = target();
    List<Diagnosis> diagnoses =
        NativeFiles.type(target) == NativeFiles.Type.FOLDER
            ? Examination.ofPackages(PackageFinder.find(target))
            : List.of(Examination.ofFile(target));
    PrintWriter out = spec.commandLine().getOut();
    out.print(asJson ? JsonReport.format(target, diagnoses) : TextReport.format(target, diagnoses));
    out.flush();
    return diagnoses.stream().allMatch(Diagnosis::canRun) ? 0 : 1;
  }

  private String target() {
    try {
      String real = NativeFiles.realPath(path);
      return real.endsWith(MANIFEST) ? FilePaths.parent(real) : real;
    } catch (NativeFiles.Failure failure) {
      throw new ParameterException(
          spec.commandLine(),
          "Cannot read "
              + path
              + ": "
              + failure.getMessage()
              + ". Name a project's folder, a package's folder or a .node file.",
          failure);
    }
  }
}
