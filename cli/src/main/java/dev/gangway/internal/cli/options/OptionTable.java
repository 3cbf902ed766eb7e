package dev.gangway.internal.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gangway.internal.cli.options.Option.Support;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every option, from the table that the command shares with the runtime. */
final class OptionTable {
  private static final String TABLE = "/dev/gangway/internal/js/internal/process/options.txt";
  private static final List<Option> OPTIONS = new ArrayList<>();
  private static final Map<String, Option> BY_SPELLING = new HashMap<>();

  /** Each only turns a language feature on, or an experimental feature off. */
  static final List<String> IGNORED_PREFIXES =
      List.of("--harmony", "--no-harmony", "--no-experimental-");

  static {
    Support support = Support.HONOURED;
    boolean inEnvironment = false;
    for (String line : readTable().split("\n", -1)) {
      if (line.startsWith("[")) {
        support = Support.valueOf(line.substring(1, line.indexOf(' ')).toUpperCase(Locale.ROOT));
        inEnvironment = line.endsWith(" anywhere]");
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        int gap = line.contains("  ") ? line.indexOf("  ") : line.length();
        String synopsis = line.substring(line.startsWith("!") ? 1 : 0, gap);
        add(Option.of(synopsis, support, inEnvironment, line.substring(gap).strip()));
      }
    }
  }

  private OptionTable() {}

  private static String readTable() {
    try (InputStream in = OptionTable.class.getResourceAsStream(TABLE)) {
      return new String(requireNonNull(in, TABLE).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + TABLE, e);
    }
  }

  private static void add(Option option) {
    OPTIONS.add(option);
    BY_SPELLING.put(option.name(), option);
    for (String alias : option.aliases()) {
      BY_SPELLING.put(alias, option);
    }
  }

  static List<Option> with(Support support) {
    return OPTIONS.stream().filter(option -> option.support() == support).toList();
  }

  static @Nullable Option find(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** Finds the option that a spelling undoes, as {@code --warnings} does {@code --no-warnings}. */
  static @Nullable Option findOpposite(String spelling) {
    if (!spelling.startsWith("--")) {
      return null;
    }
    boolean isNegative = spelling.startsWith("--no-");
    return find(isNegative ? "--" + spelling.substring(5) : "--no-" + spelling.substring(2));
  }

  static boolean hasIgnoredPrefix(String spelling) {
    for (String prefix : IGNORED_PREFIXES) {
      if (spelling.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
