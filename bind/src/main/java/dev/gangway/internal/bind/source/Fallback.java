package dev.gangway.internal.bind.source;

import org.jspecify.annotations.Nullable;

/**
 * A member in which some type became {@code JsValue} or {@code Object}.
 *
 * @param member the Java type and the JavaScript name
 * @param declaration its TypeScript, shortened
 */
public record Fallback(String member, Reason reason, String declaration) {
  /** Why a type has no better Java type, the milder reason first. */
  public enum Reason {
    /** It is {@code any}, {@code unknown}, {@code object} or an unbounded type parameter. */
    UNTYPED,
    NO_JAVA_FORM;

    static @Nullable Reason worst(@Nullable Reason first, @Nullable Reason second) {
      return first == null || second == NO_JAVA_FORM ? second : first;
    }
  }

  /** One line, with nothing in it that a terminal would obey. */
  @Override
  public String toString() {
    String why = reason == Reason.UNTYPED ? " (untyped): " : " (no Java form): ";
    return (member + why + declaration).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }
}
