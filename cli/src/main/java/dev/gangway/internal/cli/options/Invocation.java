package dev.gangway.internal.cli.options;

import dev.gangway.internal.cli.options.OptionParser.Occurrence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command line and its environment ask for. */
public final class Invocation {
  /** A file of variables, which must exist if it is required. */
  public record EnvFile(String path, boolean isRequired) {}

  private final Map<String, List<String>> flags = new HashMap<>();
  private final List<String> arguments;
  private final List<Occurrence> occurrences;

  /**
   * Reads NODE_OPTIONS and then the words, which override it.
   *
   * @throws UsageException if either is wrong
   */
  public Invocation(List<String> words, Map<String, String> environment) {
    if ("1".equals(environment.get("NODE_PRESERVE_SYMLINKS"))) {
      flags.put("--preserve-symlinks", List.of());
    }
    String inherited = environment.get("NODE_OPTIONS");
    if (inherited != null) {
      // As on Node, whatever follows the options there means nothing.
      var unused = new OptionParser(OptionParser.split(inherited), true, flags).parse();
    }
    OptionParser parser = new OptionParser(words, false, flags);
    arguments = parser.parse();
    occurrences = parser.occurrences();
    if (has("--watch-path")) {
      flags.put("--watch", List.of());
    }
    if (!flags.isEmpty()) {
      OptionRules.check(this);
    }
  }

  /** Returns the values of each option, by its long name. */
  public Map<String, List<String>> flags() {
    return flags;
  }

  public boolean has(String name) {
    return flags.containsKey(name);
  }

  /** Returns the last value given for an option. */
  public @Nullable String value(String name) {
    List<String> values = flags.get(name);
    return values == null || values.isEmpty() ? null : values.getLast();
  }

  /** Returns the script and its arguments. */
  public List<String> arguments() {
    return arguments;
  }

  /** Returns the command line's options as they were written, apart from those of watch mode. */
  public List<String> execArgv() {
    List<String> words = new ArrayList<>();
    for (Occurrence occurrence : occurrences) {
      if (!occurrence.name().startsWith("--watch")) {
        words.addAll(occurrence.words());
      }
    }
    return words;
  }

  /** Returns the files in the order in which they apply: as on Node, the optional ones last. */
  public List<EnvFile> envFiles() {
    List<EnvFile> files = new ArrayList<>();
    for (String path : flags.getOrDefault("--env-file", List.of())) {
      files.add(new EnvFile(path, true));
    }
    for (String path : flags.getOrDefault("--env-file-if-exists", List.of())) {
      files.add(new EnvFile(path, false));
    }
    return files;
  }
}
