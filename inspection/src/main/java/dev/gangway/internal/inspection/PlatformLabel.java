package dev.gangway.internal.inspection;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a path or a package's name says about its platform. Loaders choose binaries by it. */
public final class PlatformLabel {
  private static final Pattern SEPARATOR = Pattern.compile("[^a-z0-9]+");
  private static final Pattern NODE_ABI = Pattern.compile("\\b(abi|node-v)\\d+\\b");
  private static final Set<String> GLIBC = Set.of("glibc", "gnu");
  private static final Set<String> MUSL = Set.of("musl", "linuxmusl", "alpine");
  private static final Set<String> OTHER_SYSTEMS =
      Set.of(
          "darwin",
          "macos",
          "osx",
          "ios",
          "win32",
          "windows",
          "android",
          "freebsd",
          "openbsd",
          "netbsd",
          "sunos",
          "aix",
          "openharmony");
  private static final Set<String> PROCESSORS =
      Set.of(
          "x64",
          "arm",
          "arm64",
          "armv6",
          "armv7",
          "armv8",
          "ia32",
          "x86",
          "i686",
          "ppc64",
          "ppc64le",
          "s390x",
          "riscv64",
          "loong64",
          "mips64el",
          "wasm32");

  private final String processor;
  private final String text;
  private final List<String> words;

  public PlatformLabel(String label, Target target) {
    processor = target.nodeName();
    text =
        label
            .toLowerCase(Locale.ROOT)
            .replaceAll("x86[_-]64|amd64", "x64")
            .replace("aarch64", "arm64");
    words = Arrays.asList(SEPARATOR.split(text, -1));
  }

  public boolean namesOtherPlatform() {
    return namesOtherSystem() || (has(PROCESSORS) && !words.contains(processor));
  }

  public boolean namesThisPlatform() {
    return words.contains("linux") && words.contains(processor) && !namesOtherPlatform();
  }

  public boolean namesSystemAndProcessor() {
    return (words.contains("linux") || namesOtherSystem()) && has(PROCESSORS);
  }

  public boolean namesMusl() {
    return has(MUSL);
  }

  public boolean namesGlibc() {
    return has(GLIBC);
  }

  /** Loaders compare such a number with {@code process.versions.modules}. */
  public boolean namesNodeRelease() {
    return NODE_ABI.matcher(text).find() && !words.contains("napi");
  }

  private boolean namesOtherSystem() {
    return has(OTHER_SYSTEMS) || namesMusl();
  }

  private boolean has(Set<String> any) {
    return !Collections.disjoint(any, words);
  }
}
