package dev.gangway.internal.cli.tools;

/** Child processes inherit options, so each needs a way to a file of its own. */
public final class OutputNames {
  private OutputNames() {}

  public static String withPid(String name) {
    return name.replace("${pid}", Long.toString(ProcessHandle.current().pid()));
  }
}
