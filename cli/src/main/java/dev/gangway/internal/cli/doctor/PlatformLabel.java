package dev.gangway.internal.cli.doctor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a path or a package's name says about its platform. Loaders choose binaries by it. */
final class PlatformLabel {
  private static final Pattern SEPARATOR = Pattern.compile("[^a-z0-9]+");
  private static final Pattern NODE_ABI = Pattern.compile("\\b(abi|node-v)\\d+\\b");
  private static final Set<String> X64 = Set.of("x64", "amd64");
  private static final Set<String> GLIBC = Set.of("glibc", "gnu");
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
          "openharmony",
          "musl",
          "linuxmusl",
          "alpine");
  private static final Set<String> OTHER_PROCESSORS =
      Set.of(
          "arm",
          "arm64",
          "aarch64",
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

  private final String text;
  private final List<String> words;

  PlatformLabel(String label) {
    text = label.toLowerCase(Locale.ROOT).replace("x86_64", "x64").replace("x86-64", "x64");
    words = Arrays.asList(SEPARATOR.split(text, -1));
  }

  boolean namesOtherPlatform() {
    return has(OTHER_SYSTEMS) || (has(OTHER_PROCESSORS) && !has(X64));
  }

  boolean namesThisPlatform() {
    return words.contains("linux") && has(X64) && !namesOtherPlatform();
  }

  boolean namesSystemAndProcessor() {
    return (words.contains("linux") || has(OTHER_SYSTEMS)) && (has(X64) || has(OTHER_PROCESSORS));
  }

  boolean namesGlibc() {
    return has(GLIBC);
  }

  /** Loaders compare such a number with {@code process.versions.modules}. */
  boolean namesNodeRelease() {
    return NODE_ABI.matcher(text).find() && !words.contains("napi");
  }

  private boolean has(Set<String> any) {
    return !Collections.disjoint(any, words);
  }
}
