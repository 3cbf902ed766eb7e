package dev.gangway.internal.maven.registry;

import dev.gangway.internal.maven.support.JsonMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of an .npmrc file. */
final class Npmrc {
  /** Stands between the items of a list, as it does in npm's variables. */
  static final String LIST_SEPARATOR = "\n\n";

  private static final Pattern VARIABLE = Pattern.compile("(\\\\*+)\\$\\{([^${}?]+)(\\?)?}");
  private static final Pattern ESCAPE_OR_COMMENT = Pattern.compile("\\\\([\\\\;#])|[;#].*");

  private Npmrc() {}

  /** Returns the settings above the first section, which are the only ones that npm uses. */
  static Map<String, String> parse(String text, Map<String, String> environment) {
    Map<String, String> settings = new HashMap<>();
    for (String line : text.replace("\uFEFF", "").lines().map(String::strip).toList()) {
      if (line.startsWith("[") && line.endsWith("]")) {
        break;
      }
      if (line.isEmpty() || line.startsWith(";") || line.startsWith("#")) {
        continue;
      }
      String[] parts = line.split("=", 2);
      String key = expand(unquote(parts[0].strip()), environment);
      String value = parts.length == 1 ? "true" : expand(unquote(parts[1].strip()), environment);
      if (key.endsWith("[]")) {
        settings.merge(
            key.substring(0, key.length() - 2),
            value,
            (first, next) -> first + LIST_SEPARATOR + next);
      } else {
        settings.put(key, value);
      }
    }
    return settings;
  }

  /** Replaces {@code ${NAME}}. One that is not set stays, unless it is written {@code ${NAME?}}. */
  static String expand(String text, Map<String, String> environment) {
    return VARIABLE
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(valueOf(found, environment)));
  }

  private static String valueOf(MatchResult found, Map<String, String> environment) {
    int backslashes = found.group(1).length();
    String written = found.group().substring(backslashes);
    String value =
        backslashes % 2 == 1
            ? written
            : environment.getOrDefault(found.group(2), found.group(3) == null ? written : "");
    return "\\".repeat(backslashes / 2) + value;
  }

  private static String unquote(String text) {
    if (text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
      return text.substring(1, text.length() - 1);
    }
    if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
      try {
        return Objects.requireNonNullElse(
            JsonMap.parse("{\"text\":" + text + "}").text("text"), text);
      } catch (IOException notJson) {
        return text;
      }
    }
    return ESCAPE_OR_COMMENT.matcher(text).replaceAll("$1").strip();
  }
}
