package dev.gangway.internal.cli.options;

import dev.gangway.internal.cli.options.Option.Form;
import dev.gangway.internal.cli.options.Option.Support;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the options at the start of a list of words, by Node's grammar. */
final class OptionParser {
  /** An option by its long name, with the words that gave it. */
  record Occurrence(String name, List<String> words) {}

  private final List<String> words;
  private final boolean isEnvironment;
  private final Map<String, List<String>> flags;
  private final List<Occurrence> occurrences = new ArrayList<>();
  private int next;

  OptionParser(List<String> words, boolean isEnvironment, Map<String, List<String>> flags) {
    this.words = words;
    this.isEnvironment = isEnvironment;
    this.flags = flags;
  }

  /** Adds the options to the flags, and returns the words that follow them. */
  List<String> parse() {
    while (next < words.size() && words.get(next).length() > 1 && words.get(next).startsWith("-")) {
      if (!isEnvironment && words.get(next).equals("--")) {
        next++;
        break;
      }
      readOption();
    }
    return words.subList(next, words.size());
  }

  List<Occurrence> occurrences() {
    return occurrences;
  }

  private void readOption() {
    int start = next++;
    String word = words.get(start);
    int equals = word.startsWith("--") ? word.indexOf('=') : -1;
    String shown = equals < 0 ? word : word.substring(0, equals + 1);
    String spelling = (equals < 0 ? word : word.substring(0, equals)).replace('_', '-');
    String value = equals < 0 ? null : word.substring(equals + 1);

    Option named = OptionTable.find(spelling.equals("-pe") ? "--eval" : spelling);
    Option option = named != null ? named : OptionTable.findOpposite(spelling);
    boolean isKnown = option != null || OptionTable.hasIgnoredPrefix(spelling);
    if (isEnvironment && !(option == null ? isKnown : option.isAllowedInEnvironment())) {
      throw new UsageException(shown + " is not allowed in NODE_OPTIONS");
    } else if (!isKnown) {
      throw new UsageException("bad option: " + word);
    }

    if (named != null) {
      set(named, shown, value);
    } else if (option != null) {
      unset(option, shown);
    }
    if (spelling.equals("-pe")) {
      add("--print", null);
    }
    String name = option == null ? spelling : option.name();
    occurrences.add(new Occurrence(name, words.subList(start, next)));
  }

  private void set(Option option, String shown, @Nullable String attached) {
    if (option.support() == Support.REFUSED) {
      throw new UsageException(
          option.name()
              + " is not implemented in Gangway. Remove it"
              + (isEnvironment ? " from NODE_OPTIONS" : "")
              + ", or run this program on Node.");
    }
    String value =
        switch (option.form()) {
          case SWITCH -> null;
          case ATTACHED -> attached;
          case VALUE -> attached != null ? attached : takeValue();
        };
    if ("".equals(attached) ? value != null : (option.form() == Form.VALUE && value == null)) {
      throw new UsageException(shown + " requires an argument");
    }
    if (option.support() == Support.HONOURED) {
      add(option.name(), value);
    }
    if (option.name().equals("--print")) {
      String script = takeValue();
      if (script != null) {
        add("--eval", script);
      }
    }
  }

  private void unset(Option option, String shown) {
    if (option.form() == Form.VALUE) {
      throw new UsageException(
          shown + " is an invalid negation because it is not a boolean option");
    }
    flags.remove(option.name());
  }

  /** Takes the next word unless it is an option. A backslash protects a leading dash. */
  private @Nullable String takeValue() {
    if (next == words.size() || words.get(next).startsWith("-")) {
      return null;
    }
    String word = words.get(next++);
    return word.startsWith("\\-") ? word.substring(1) : word;
  }

  private void add(String name, @Nullable String value) {
    List<String> values = new ArrayList<>(flags.getOrDefault(name, List.of()));
    if (value != null) {
      values.add(value);
    }
    flags.put(name, values);
  }

  /** Splits NODE_OPTIONS at spaces. Between double quotes, a backslash protects any character. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '"') {
        isQuoted = !isQuoted;
      } else if (letter == '\\' && isQuoted) {
        if (++i == text.length()) {
          throw new UsageException("invalid value for NODE_OPTIONS (invalid escape)");
        }
        word.append(text.charAt(i));
      } else if (letter != ' ' || isQuoted) {
        word.append(letter);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    if (isQuoted) {
      throw new UsageException("invalid value for NODE_OPTIONS (unterminated string)");
    } else if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }
}
