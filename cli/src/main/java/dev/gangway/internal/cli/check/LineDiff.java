package dev.gangway.internal.cli.check;

import java.util.List;

/**
 * The lines in which two transcripts differ, each run of them under its line number. It looks only
 * a little way ahead, since a library's shortest diff takes quadratic time on long unlike outputs.
 */
final class LineDiff {
  /** How many differing lines are searched for the place where the two agree again. */
  private static final int LOOK_AHEAD = 400;

  private static final int MAX_LINES = 200;
  private static final int MAX_LINE_BYTES = 400;

  private final List<String> expected;
  private final List<String> actual;
  private final StringBuilder text = new StringBuilder();
  private int differing;

  private LineDiff(String expected, String actual) {
    this.expected = List.of(expected.split("\n", -1));
    this.actual = List.of(actual.split("\n", -1));
  }

  /** Takes one char for each byte. "-" marks a line that was expected, "+" one that was printed. */
  static String between(String expected, String actual) {
    return new LineDiff(expected, actual).render();
  }

  private String render() {
    int e = 0;
    int a = 0;
    while (e < expected.size() || a < actual.size()) {
      if (agree(e, a)) {
        e++;
        a++;
        continue;
      }
      if (differing >= MAX_LINES) {
        return text + "(more differences follow)\n";
      }
      Hunk hunk = shortestHunk(e, a);
      int column =
          hunk.removed > 0 && hunk.added > 0 ? firstDifference(expected.get(e), actual.get(a)) : 0;
      text.append("@@ line ").append(e + 1).append('\n');
      append("- ", expected.subList(e, e + hunk.removed), column);
      append("+ ", actual.subList(a, a + hunk.added), column);
      e += hunk.removed;
      a += hunk.added;
    }
    return text.toString();
  }

  private record Hunk(int removed, int added) {}

  private Hunk shortestHunk(int e, int a) {
    for (int size = 1; size <= LOOK_AHEAD; size++) {
      for (int removed = 0; removed <= size; removed++) {
        if (agree(e + removed, a + size - removed)) {
          return new Hunk(removed, size - removed);
        }
      }
    }
    return new Hunk(expected.size() - e, actual.size() - a);
  }

  private boolean agree(int e, int a) {
    return e < expected.size() && a < actual.size() && expected.get(e).equals(actual.get(a));
  }

  private void append(String mark, List<String> lines, int column) {
    int shown = Math.min(lines.size(), MAX_LINES / 2);
    for (int i = 0; i < shown; i++) {
      text.append(mark).append(excerpt(lines.get(i), i == 0 ? column : 0)).append('\n');
    }
    if (shown < lines.size()) {
      text.append(mark).append("(and ").append(lines.size() - shown).append(" more lines)\n");
    }
    differing += shown;
  }

  /** Shortens a long line to the part around a column. */
  private static String excerpt(String line, int column) {
    int start = line.length() <= MAX_LINE_BYTES ? 0 : Math.max(0, column - MAX_LINE_BYTES / 2);
    int end = Math.min(line.length(), start + MAX_LINE_BYTES);
    return (start > 0 ? "..." : "")
        + Printable.bytes(line.substring(start, end))
        + (end < line.length() ? "..." : "");
  }

  private static int firstDifference(String one, String other) {
    int column = 0;
    while (column < one.length()
        && column < other.length()
        && one.charAt(column) == other.charAt(column)) {
      column++;
    }
    return column;
  }
}
