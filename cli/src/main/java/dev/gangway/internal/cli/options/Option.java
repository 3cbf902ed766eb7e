package dev.gangway.internal.cli.options;

import java.util.List;

/**
 * One option of the command.
 *
 * @param name the long name, under which the runtime finds it
 * @param aliases its other spellings
 * @param argument how help shows the value; empty for a switch
 */
record Option(
    String name,
    List<String> aliases,
    Form form,
    String argument,
    Support support,
    boolean isAllowedInEnvironment,
    String description) {

  enum Form {
    /** Takes no value, and is undone by the name with or without "no-". */
    SWITCH,
    /** Needs a value, after an equals sign or as the next word. */
    VALUE,
    /** A switch that may have a value after an equals sign. */
    ATTACHED
  }

  enum Support {
    HONOURED,
    /** Accepted, since programs run correctly without it. */
    IGNORED,
    /** An error, since a program would run without what it asked for. */
    REFUSED
  }

  /** Reads a synopsis such as {@code -r --require=MODULE}, whose last spelling is the name. */
  static Option of(String synopsis, Support support, boolean inEnvironment, String description) {
    List<String> spellings = List.of(synopsis.split(" ", -1));
    String last = spellings.getLast();
    Form form = last.contains("[") ? Form.ATTACHED : last.contains("=") ? Form.VALUE : Form.SWITCH;
    int end = form == Form.SWITCH ? last.length() : last.indexOf(form == Form.VALUE ? '=' : '[');
    return new Option(
        last.substring(0, end),
        spellings.subList(0, spellings.size() - 1),
        form,
        last.substring(end),
        support,
        inEnvironment,
        description);
  }
}
