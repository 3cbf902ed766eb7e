package dev.gangway.internal.bind;

import dev.gangway.internal.bind.source.Fallback;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * What was generated for a package.
 *
 * @param entryType the full name of the interface that loads the package
 * @param members how many properties, functions and constructors the generated types have
 * @param fallbacks those of them in which some type became {@code JsValue} or {@code Object}
 */
public record Report(
    String packageName, String entryType, List<Path> files, int members, List<Fallback> fallbacks) {

  public long count(Fallback.Reason reason) {
    return fallbacks.stream().filter(fallback -> fallback.reason() == reason).count();
  }

  public String summary() {
    return String.format(
        Locale.ROOT,
        "Bound %s as %d Java files. Start with %s.load(node).%n"
            + "%d of %d members (%.1f%%) fell back to JsValue or Object: %d with no Java form, %d"
            + " declared without a type.",
        packageName,
        files.size(),
        entryType,
        fallbacks.size(),
        members,
        100.0 * fallbacks.size() / Math.max(members, 1),
        count(Fallback.Reason.NO_JAVA_FORM),
        count(Fallback.Reason.UNTYPED));
  }
}
