package dev.gangway.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the locale that environment variables ask for. */
final class CallerLocale {
  private CallerLocale() {}

  static Locale localeOf(Map<String, String> environment) {
    for (String variable : List.of("LC_ALL", "LC_MESSAGES", "LANG")) {
      String value = environment.getOrDefault(variable, "");
      if (!value.isEmpty()) {
        return parse(value);
      }
    }
    return Locale.US;
  }

  /** Reads language[_TERRITORY][.charset][@modifier]. */
  private static Locale parse(String value) {
    String name = value.replace('@', '.').split("\\.", -1)[0];
    if (name.equals("C") || name.equals("POSIX")) {
      return Locale.US;
    }
    Locale locale = Locale.forLanguageTag(name.replace('_', '-'));
    return locale.getLanguage().isEmpty() ? Locale.US : locale;
  }
}
