package dev.gangway.internal.cli.check;

import java.time.Duration;

/**
 * The verdict on one test.
 *
 * @param reason one line, empty if the test passed
 * @param details the diff and standard error, in printable form
 */
public record Result(String name, Verdict verdict, String reason, String details, Duration time) {
  /** How a test ended. */
  public enum Verdict {
    PASSED("ok"),
    RECORDED("recorded"),
    FAILED("FAIL"),
    CRASHED("CRASH"),
    TIMED_OUT("TIMEOUT"),
    /** The test could not be run or judged. */
    ERROR("ERROR");

    final String label;

    Verdict(String label) {
      this.label = label;
    }
  }

  public boolean passed() {
    return verdict == Verdict.PASSED || verdict == Verdict.RECORDED;
  }

  /** A heading, and under it the details. */
  public String report() {
    String heading = verdict.label + " " + name + (reason.isEmpty() ? "" : ": " + reason);
    return Printable.text(heading) + "\n" + details.indent(4);
  }
}
