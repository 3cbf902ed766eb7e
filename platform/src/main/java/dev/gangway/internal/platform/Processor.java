package dev.gangway.internal.platform;

/** A processor that Gangway runs on, under Linux with glibc. */
public enum Processor {
  X64("x64", "x86_64", 0x0303),
  ARM64("arm64", "aarch64", 0x0a03);

  private final String nodeName;
  private final String machine;
  private final int linkerCacheFlags;

  Processor(String nodeName, String machine, int linkerCacheFlags) {
    this.nodeName = nodeName;
    this.machine = machine;
    this.linkerCacheFlags = linkerCacheFlags;
  }

  /** Throws {@link UnsupportedPlatformException} where Gangway cannot run. */
  public static Processor current() {
    return of(System.getProperty("os.name"), System.getProperty("os.arch"));
  }

  static Processor of(String system, String javaName) {
    if (system.equals("Linux") && (javaName.equals("amd64") || javaName.equals("aarch64"))) {
      return javaName.equals("amd64") ? X64 : ARM64;
    }
    throw new UnsupportedPlatformException(
        "Gangway runs on Linux x64 and arm64 with glibc, and this is "
            + system
            + " "
            + javaName
            + ". Run the application in a Linux container or virtual machine.");
  }

  /** As {@code process.arch} and npm have it. */
  public String nodeName() {
    return nodeName;
  }

  /** As {@code uname} and the folders of the system's libraries have it. */
  public String machine() {
    return machine;
  }

  /** The flags of its libraries in {@code /etc/ld.so.cache}. */
  public int linkerCacheFlags() {
    return linkerCacheFlags;
  }
}
