package dev.gangway.internal.cli.options;

import static java.util.stream.Collectors.joining;

import dev.gangway.internal.cli.options.Option.Support;
import java.util.stream.Stream;

/** The texts of --help and --completion-bash. */
public final class Help {
  private static final int WIDTH = 90;
  private static final int SYNOPSIS_WIDTH = 36;

  private Help() {}

  public static String usage(String version) {
    return """
    Gangway %s runs Node programs and their Node-API addons on the JVM.

    Usage: gangway [options] [script.js | -e SCRIPT | -] [--] [arguments]
           gangway doctor [PATH]    Tell whether a project's packages can run
           gangway check DIR        Run an addon's tests and compare their output
           gangway bind PACKAGE     Generate Java from a package's TypeScript declarations

    With no script, Gangway starts the REPL on a terminal and otherwise reads stdin.

    Options:
    %s
    Accepted and ignored:
    %s
    Environment:
      NODE_OPTIONS                        Options, read before the command line's
      NODE_DEBUG                          Sections of util.debuglog; 'gangway' shows Java stacks
      NODE_PATH                           More folders in which to find modules
      NODE_REPL_HISTORY                   The REPL's history file (~/.node_repl_history)
      UV_THREADPOOL_SIZE                  Threads for files and addons' async work (4)
      GANGWAY_JAVA_OPTIONS                Options for the JVM, such as -Xmx4g
    """
        .formatted(
            version,
            OptionTable.with(Support.HONOURED).stream().map(Help::describe).collect(joining()),
            ignoredNames());
  }

  private static String describe(Option option) {
    String synopsis = spellings(option).collect(joining(", ")) + option.argument();
    String gap =
        synopsis.length() < SYNOPSIS_WIDTH
            ? " ".repeat(SYNOPSIS_WIDTH - synopsis.length())
            : "\n  " + " ".repeat(SYNOPSIS_WIDTH);
    return "  " + synopsis + gap + option.description() + "\n";
  }

  private static Stream<String> spellings(Option option) {
    return Stream.concat(option.aliases().stream(), Stream.of(option.name()));
  }

  private static String ignoredNames() {
    Stream<String> names =
        Stream.concat(
            OptionTable.with(Support.IGNORED).stream().map(Option::name),
            OptionTable.IGNORED_PREFIXES.stream().map(prefix -> prefix + "*"));
    StringBuilder text = new StringBuilder(" ");
    for (String name : names.sorted().toList()) {
      if (text.length() - text.lastIndexOf("\n") + name.length() > WIDTH) {
        text.append("\n ");
      }
      text.append(' ').append(name);
    }
    return text + "\n";
  }

  public static String bashCompletion() {
    return """
    _gangway() {
      local word=${COMP_WORDS[COMP_CWORD]}
      COMPREPLY=()
      if [[ $word == -* && ! ${COMP_WORDS[1]} =~ ^(doctor|check|bind)$ ]]; then
        mapfile -t COMPREPLY < <(compgen -W '%s' -- "$word")
      elif [[ $COMP_CWORD == 1 ]]; then
        mapfile -t COMPREPLY < <(compgen -W 'doctor check bind' -- "$word"; compgen -f -- "$word")
      fi
    }
    complete -o filenames -o default -F _gangway gangway
    """
        .formatted(
            OptionTable.with(Support.HONOURED).stream()
                .flatMap(Help::spellings)
                .collect(joining(" ")));
  }
}
