package dev.gangway.internal.cli.check;

import dev.gangway.internal.cli.check.Result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Runs tests and judges them. Any number of threads may use one checker. */
public final class Checker {
  private static final int TAIL_BYTES = 4000;

  /**
   * How tests are run.
   *
   * @param executable the runtime under test
   * @param reference a Node whose output stands in for the expectation files
   * @param update whether to write the expectation files, from the reference if there is one
   * @param statusOnly whether to compare the exit status alone; never with {@code update}
   * @param environment added to that of this process
   */
  public record Settings(
      String executable,
      @Nullable String reference,
      boolean update,
      boolean statusOnly,
      Duration timeout,
      Map<String, String> environment) {}

  private final Settings settings;
  private final Coverage coverage = new Coverage();

  public Checker(Settings settings) {
    this.settings = settings;
  }

  /** What the tests so far have reached. */
  public Coverage coverage() {
    return coverage;
  }

  public Result check(Script script) {
    Trial trial = new Trial(script);
    try {
      return trial.judge();
    } catch (IOException e) {
      return trial.result(Verdict.ERROR, e.getClass().getSimpleName() + ": " + e.getMessage(), "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return trial.result(Verdict.ERROR, "interrupted", "");
    }
  }

  private final class Trial {
    private final Script script;
    private final Path expectationFile;
    private final long started = System.nanoTime();

    Trial(Script script) {
      this.script = script;
      expectationFile = script.expectationFile();
    }

    Result judge() throws IOException, InterruptedException {
      String reference = settings.reference();
      boolean usesFile =
          (reference == null || settings.update())
              && (!settings.statusOnly() || Files.exists(expectationFile));
      if (usesFile && script.sharesExpectation()) {
        return result(
            Verdict.ERROR,
            "another script also uses " + expectationFile.getFileName() + "; rename one of them",
            "");
      }
      if (reference != null) {
        return judgeAgainst(Run.of(reference, script, settings.environment(), settings.timeout()));
      }
      Transcript expected = recorded();
      if (settings.statusOnly()) {
        OptionalInt status = expected == null ? OptionalInt.of(0) : expected.status();
        return status.isPresent()
            ? judgeStatus(status.getAsInt())
            : result(
                Verdict.ERROR, expectationFile.getFileName() + " must end with \"exit N\"", "");
      }
      if (expected == null && !settings.update()) {
        return result(
            Verdict.ERROR,
            "there is no "
                + expectationFile.getFileName()
                + "; record it with --update, or move the script to a fixtures folder if it is no test",
            "");
      }
      Run run = runWithCoverage();
      Result failure = abnormalEnd(run, expected);
      if (failure != null) {
        return failure;
      }
      if (expected != null && expected.accepts(run.transcript())) {
        return result(Verdict.PASSED, "", "");
      }
      if (expected != null && !settings.update()) {
        return result(
            Verdict.FAILED,
            "differs from " + expectationFile.getFileName(),
            details(run, expected));
      }
      run.transcript().write(expectationFile);
      return result(
          Verdict.RECORDED, "", expected == null ? "" : expected.differenceFrom(run.transcript()));
    }

    private Result judgeAgainst(Run reference) throws IOException, InterruptedException {
      if (settings.statusOnly() && !reference.timedOut()) {
        return judgeStatus(reference.status());
      }
      if (reference.timedOut() || reference.overflowed()) {
        String fault = reference.timedOut() ? timeoutReason() : overflowReason();
        return result(Verdict.ERROR, "on Node, it " + fault, details(reference, null));
      }
      Transcript expected = reference.transcript();
      Verdict success = Verdict.PASSED;
      if (settings.update()) {
        Transcript old = recorded();
        if (old == null || !old.accepts(expected)) {
          expected.write(expectationFile);
          success = Verdict.RECORDED;
        }
      }
      Run run = runWithCoverage();
      Result failure = abnormalEnd(run, expected);
      if (failure != null) {
        return failure;
      }
      return expected.equals(run.transcript())
          ? result(success, "", "")
          : result(Verdict.FAILED, "differs from Node", details(run, expected));
    }

    private Result judgeStatus(int expected) throws IOException, InterruptedException {
      Run run = runWithCoverage();
      String output = tail("stdout", run.stdout()) + details(run, null);
      if (run.timedOut()) {
        return result(Verdict.TIMED_OUT, timeoutReason(), output);
      } else if (run.status() == expected) {
        return result(Verdict.PASSED, "", "");
      }
      return run.endedBySignal()
          ? result(Verdict.CRASHED, crashReason(run), output)
          : result(Verdict.FAILED, "exit " + run.status() + ", not " + expected, output);
    }

    /** A run that ends like this is neither compared nor recorded. */
    private @Nullable Result abnormalEnd(Run run, @Nullable Transcript expected) {
      if (run.overflowed()) {
        return result(Verdict.FAILED, overflowReason(), details(run, null));
      }
      if (run.timedOut()) {
        return result(
            Verdict.TIMED_OUT, timeoutReason(), tail("stdout", run.stdout()) + details(run, null));
      }
      if (run.endedBySignal() && (expected == null || !expected.endsWithStatus(run.status()))) {
        return result(
            Verdict.CRASHED,
            crashReason(run),
            (expected == null ? tail("stdout", run.stdout()) : "") + details(run, expected));
      }
      return null;
    }

    private @Nullable Transcript recorded() throws IOException {
      return Files.exists(expectationFile) ? Transcript.read(expectationFile) : null;
    }

    private Run runWithCoverage() throws IOException, InterruptedException {
      Path log = Files.createTempFile("gangway-coverage", null);
      try {
        Map<String, String> environment = new HashMap<>(settings.environment());
        environment.put(Coverage.VARIABLE, log.toString());
        Run run = Run.of(settings.executable(), script, environment, settings.timeout());
        coverage.add(log);
        return run;
      } finally {
        Files.deleteIfExists(log);
      }
    }

    Result result(Verdict verdict, String reason, String details) {
      return new Result(
          script.name(), verdict, reason, details, Duration.ofNanos(System.nanoTime() - started));
    }
  }

  private String timeoutReason() {
    return "was still running after "
        + settings.timeout().toMillis() / 1000.0
        + " s; --timeout allows more";
  }

  private static String crashReason(Run run) {
    return "ended by " + run.signalName() + " (exit " + run.status() + ")";
  }

  private static String overflowReason() {
    return "printed more than " + Run.MAX_OUTPUT_MIB + " MiB; print a digest instead";
  }

  private static String details(Run run, @Nullable Transcript expected) {
    return (expected == null ? "" : expected.differenceFrom(run.transcript()))
        + tail("stderr", run.stderr());
  }

  private static String tail(String title, String bytes) {
    if (bytes.isEmpty()) {
      return "";
    }
    int start = Math.max(0, bytes.length() - TAIL_BYTES);
    return (start > 0 ? "the end of " : "")
        + title
        + ":\n"
        + Printable.bytes(bytes.substring(start)).indent(2);
  }
}
