package dev.gangway.internal.cli.check;

import dev.gangway.internal.cli.check.Result.Verdict;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line of {@code gangway check}. */
@Command(
    name = "gangway check",
    sortOptions = false,
    description =
        "Runs each test script under DIR in its own process, and compares its standard output and exit status with NAME.expected.",
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {"0:Every test passed.", "1:A test failed.", "2:The tests could not be run."})
public final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "DIR",
      description =
          "Holds the tests: .js, .cjs and .mjs files outside fixtures and node_modules folders.")
  Path folder = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "NODE",
      description = "Compare with this Node executable, not with the recorded files.")
  @Nullable String against;

  @Option(
      names = "--update",
      description = "Record the expectations: from Node with --against, otherwise from Gangway.")
  boolean update;

  @Option(
      names = "--status-only",
      description = "Compare only the exit status, which is 0 for a test with no NAME.expected.")
  boolean statusOnly;

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "Run only the tests whose path under DIR contains TEXT. May be repeated.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit of each process (default: 60).")
  double timeout = 60;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many tests run at once (default: the number of processors).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also write the results as JUnit XML.")
  @Nullable Path junitFile;

  @Option(
      names = "--require-coverage",
      description = "Fail if an addon imports a Node-API function that no test reached.")
  boolean requireCoverage;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec CommandSpec spec = CommandSpec.create();

  private final @Nullable String launcher;
  private int finished;

  public CheckCommand() {
    this(System.getProperty("gangway.launcher"));
  }

  CheckCommand(@Nullable String launcher) {
    this.launcher = launcher;
  }

  /** Runs the command with the words that follow "check", and returns its exit status. */
  public static int run(String[] arguments) {
    return new CheckCommand().commandLine().execute(arguments);
  }

  CommandLine commandLine() {
    // A scoped package's folder starts with "@", and is no file of arguments.
    return new CommandLine(this)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (error, arguments) -> {
              PrintWriter err = error.getCommandLine().getErr();
              err.println("gangway check: " + error.getMessage());
              err.println("See gangway check --help.");
              err.flush();
              return CommandLine.ExitCode.USAGE;
            });
  }

  @Override
  public Integer call() {
    long started = System.nanoTime();
    Checker checker = new Checker(settings());
    List<Script> scripts = scripts();
    // Finds out now, not after the tests, that the report cannot be written.
    writeJunit(
        List.of(
            new Result(
                "gangway check", Verdict.ERROR, "the run did not finish", "", Duration.ZERO)),
        Duration.ZERO);
    List<Result> results = checkAll(checker, scripts);

    Coverage.Report coverage = checker.coverage().report(Path.of("").toAbsolutePath());
    print("\n" + coverage.text() + "\n");
    if (requireCoverage) {
      results.add(
          coverage.complete()
              ? new Result("Node-API coverage", Verdict.PASSED, "", "", Duration.ZERO)
              : new Result(
                  "Node-API coverage",
                  Verdict.FAILED,
                  "--require-coverage is not met",
                  coverage.text(),
                  Duration.ZERO));
    }
    List<Result> failed = results.stream().filter(result -> !result.passed()).toList();
    failed.forEach(
        result -> print(Printable.text(result.verdict().label + " " + result.name()) + "\n"));
    print((results.size() - failed.size()) + " passed, " + failed.size() + " failed\n");
    writeJunit(results, Duration.ofNanos(System.nanoTime() - started));
    return failed.isEmpty() ? 0 : 1;
  }

  private List<Result> checkAll(Checker checker, List<Script> scripts) {
    try (ExecutorService pool = Executors.newFixedThreadPool(jobs)) {
      List<CompletableFuture<Result>> pending =
          scripts.stream()
              .map(
                  script ->
                      CompletableFuture.supplyAsync(
                          () -> showProgress(checker.check(script), scripts.size()), pool))
              .toList();
      return new ArrayList<>(pending.stream().map(CompletableFuture::join).toList());
    }
  }

  private synchronized Result showProgress(Result result, int total) {
    finished++;
    print("[" + finished + "/" + total + "] " + result.report());
    return result;
  }

  private Checker.Settings settings() {
    if (jobs < 1) {
      throw refusal("--jobs must be 1 or more, not " + jobs + ".");
    }
    if (!Double.isFinite(timeout) || timeout <= 0) {
      throw refusal("--timeout must be a number of seconds above 0, not " + timeout + ".");
    }
    if (statusOnly && update) {
      throw refusal(
          "--status-only records nothing. Leave out --update, or write \"exit N\" in NAME.expected.");
    }
    if (launcher == null) {
      throw refusal(
          "the system property gangway.launcher is not set. Start Gangway with bin/gangway.");
    }
    String reference = against == null ? null : findExecutable(against, "--against");
    return new Checker.Settings(
        findExecutable(launcher, "gangway.launcher"),
        reference,
        update,
        statusOnly,
        Duration.ofNanos((long) (timeout * 1e9)),
        Map.of());
  }

  /** Gives an absolute path, because each test has its own working directory. */
  private String findExecutable(String name, String source) {
    Stream<Path> candidates =
        name.contains(File.separator)
            ? Stream.of(Path.of(name))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry, name));
    return candidates
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .orElseThrow(
            () ->
                refusal(
                    source
                        + " names "
                        + name
                        + ", which is not an executable. Give its path, or a name on the PATH."))
        .toAbsolutePath()
        .toString();
  }

  private List<Script> scripts() {
    if (!Files.isDirectory(folder)) {
      throw refusal(
          folder + " is not a folder. Give the folder of the tests; --filter picks single ones.");
    }
    List<Script> all;
    try {
      all = Script.findAll(folder);
    } catch (IOException e) {
      throw refusal("cannot search " + folder + ": " + e);
    }
    if (all.isEmpty()) {
      throw refusal(
          folder + " holds no .js, .cjs or .mjs file outside fixtures and node_modules folders.");
    }
    for (String filter : filters) {
      if (all.stream().noneMatch(script -> script.name().contains(filter))) {
        throw refusal("no test under " + folder + " has \"" + filter + "\" in its path.");
      }
    }
    return all.stream()
        .filter(script -> filters.isEmpty() || filters.stream().anyMatch(script.name()::contains))
        .toList();
  }

  private void writeJunit(List<Result> results, Duration time) {
    if (junitFile == null) {
      return;
    }
    try {
      Path parent = junitFile.getParent();
      if (parent != null) {
        Files.createDirectories(parent);
      }
      JunitReport.write(junitFile, folder.toString(), results, time);
    } catch (IOException e) {
      throw refusal("cannot write the --junit file " + junitFile + ": " + e);
    }
  }

  private void print(String text) {
    PrintWriter out = spec.commandLine().getOut();
    out.print(text);
    out.flush();
  }

  private ParameterException refusal(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
