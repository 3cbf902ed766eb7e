package dev.gangway.internal.inspection;

import java.util.List;

/** Linux with glibc on one processor. It need not be the platform that this code runs on. */
public enum Target {
  X64("x64", 62),
  ARM64("arm64", 183);

  private final String nodeName;
  private final int elfMachine;

  Target(String nodeName, int elfMachine) {
    this.nodeName = nodeName;
    this.elfMachine = elfMachine;
  }

  /** The processor, as {@code process.arch} and npm have it. */
  public String nodeName() {
    return nodeName;
  }

  /** The whole platform, as messages name it. */
  public String platformName() {
    return "Linux " + nodeName + " with glibc";
  }

  /** The {@code e_machine} of its ELF files. */
  public int elfMachine() {
    return elfMachine;
  }

  /** Tells whether npm would install a package that has these fields. */
  public boolean isAllowedBy(List<String> os, List<String> cpu, List<String> libc) {
    return allows(os, "linux") && allows(cpu, nodeName) && allows(libc, "glibc");
  }

  private static boolean allows(List<String> entries, String value) {
    return !entries.contains("!" + value)
        && (entries.contains(value)
            || entries.contains("any")
            || entries.stream().allMatch(entry -> entry.startsWith("!")));
  }
}
