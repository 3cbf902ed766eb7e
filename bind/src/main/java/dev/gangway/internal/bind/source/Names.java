package dev.gangway.internal.bind.source;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Makes Java names, which are ASCII letters, digits and underscores whatever they are made from.
 */
final class Names {
  private static final int LONGEST = 100;

  private static final Pattern SEPARATORS = Pattern.compile("[^A-Za-z0-9]+");
  private static final Pattern HUMPS =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z0-9])(?=[A-Z][a-z])");

  /** Object's methods, and the one that every live interface has. */
  private static final Set<String> RESERVED =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "yield",
          "toJsValue");

  private Names() {}

  private static Stream<String> words(String text) {
    return SEPARATORS
        .splitAsStream(text.substring(0, Math.min(text.length(), LONGEST)))
        .filter(word -> !word.isEmpty());
  }

  /** Returns a part of a name, such as {@code MaxAge}. It may be empty, or start with a digit. */
  static String capitalized(String text) {
    return words(text)
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(joining());
  }

  /** Returns a name for a parameter, a component or a method. */
  static String variable(String text) {
    String joined = capitalized(isShouted(text) ? text.toLowerCase(Locale.ROOT) : text);
    boolean startsLower = text.matches("(?s)[^A-Za-z0-9]*[a-z].*");
    // An acronym at the start is lowered as a whole.
    String first =
        startsLower && !joined.isEmpty() ? joined.substring(0, 1) : HUMPS.split(joined, 2)[0];
    String name = first.toLowerCase(Locale.ROOT) + joined.substring(first.length());
    return legal(name.isEmpty() ? "value" : text.startsWith("_") ? "_" + name : name);
  }

  /** As {@link #variable}, but a constant such as {@code Z_OK} keeps its name. */
  static String method(String text) {
    return text.length() <= LONGEST && text.matches("[A-Z][A-Z0-9_]+") ? text : variable(text);
  }

  /** Returns an enum constant's name. */
  static String constant(String text) {
    String name = words(text).flatMap(HUMPS::splitAsStream).collect(joining("_"));
    return legal(name.isEmpty() ? "VALUE" : name.toUpperCase(Locale.ROOT));
  }

  private static boolean isShouted(String text) {
    return text.equals(text.toUpperCase(Locale.ROOT));
  }

  private static String legal(String name) {
    if (Character.isDigit(name.charAt(0))) {
      return "_" + name;
    }
    return SourceVersion.isKeyword(name) || RESERVED.contains(name) ? name + "_" : name;
  }

  /** Returns the name for an attempt, counted from 1. */
  static String numbered(String name, int attempt) {
    boolean endsInDigit = Character.isDigit(name.charAt(name.length() - 1));
    return attempt == 1 ? name : name + (endsInDigit ? "_" : "") + attempt;
  }

  /** Takes the name, with a number after it if need be. */
  static String claim(String name, Set<String> taken) {
    int attempt = 1;
    while (!taken.add(numbered(name, attempt))) {
      attempt++;
    }
    return numbered(name, attempt);
  }
}
