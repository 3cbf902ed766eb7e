package dev.gangway.internal.inspection.addon;

/** An addon cannot be loaded. The message names the file, the cause and the remedy. */
public final class AddonException extends Exception {
  private static final long serialVersionUID = 1;

  private final Problem problem;

  public AddonException(String path, Problem problem) {
    super("Cannot load " + path + ": " + problem.cause() + ". " + problem.remedy());
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }
}
