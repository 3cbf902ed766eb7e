package dev.gangway.internal.cli.options;

import java.util.List;

/** Which values options may have, and which options go together. */
final class OptionRules {
  private final Invocation invocation;

  private OptionRules(Invocation invocation) {
    this.invocation = invocation;
  }

  static void check(Invocation invocation) {
    OptionRules rules = new OptionRules(invocation);
    rules.checkCombinations();
    rules.checkValues();
  }

  private void checkCombinations() {
    exclude("--check", "--eval");
    for (String mode : List.of("--check", "--eval", "--interactive")) {
      exclude("--test", mode);
      exclude("--watch", mode);
    }
    if (invocation.has("--test") && invocation.has("--watch-path")) {
      throw new UsageException("--watch-path cannot be used in combination with --test");
    }
    if (invocation.has("--watch")
        && !invocation.has("--test")
        && invocation.arguments().isEmpty()) {
      throw new UsageException("--watch requires specifying a file");
    }
    for (String detail : List.of("--cpu-prof-name", "--cpu-prof-dir", "--cpu-prof-interval")) {
      if (invocation.has(detail) && !invocation.has("--cpu-prof")) {
        throw new UsageException(detail + " must be used with --cpu-prof");
      }
    }
  }

  private void checkValues() {
    requireOneOf("--input-type", "module", "commonjs", "module-typescript", "commonjs-typescript");
    requireOneOf(
        "--unhandled-rejections", "throw", "strict", "warn", "warn-with-error-code", "none");
    requireOneOf("--dns-result-order", "verbatim", "ipv4first", "ipv6first");
    requireNumber("--cpu-prof-interval");
    requireNumber("--max-http-header-size");
    requireNumber("--stack-trace-limit");
    requireNumber("--test-concurrency");
    requireNumber("--test-timeout");
  }

  private void exclude(String one, String other) {
    if (invocation.has(one) && invocation.has(other)) {
      throw new UsageException("either " + one + " or " + other + " can be used, not both");
    }
  }

  private void requireOneOf(String name, String... choices) {
    String value = invocation.value(name);
    if (value != null && !List.of(choices).contains(value)) {
      throw invalid(name, value, "one of " + String.join(", ", choices));
    }
  }

  private void requireNumber(String name) {
    String value = invocation.value(name);
    try {
      if (value != null) {
        var unused = Integer.parseUnsignedInt(value);
      }
    } catch (NumberFormatException e) {
      throw invalid(name, String.valueOf(value), "a whole number");
    }
  }

  private static UsageException invalid(String name, String value, String wanted) {
    return new UsageException("invalid value for " + name + ": '" + value + "' is not " + wanted);
  }
}
