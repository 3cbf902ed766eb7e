package dev.gangway.internal.inspection.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The report for people: a table, then what to do, then a count. */
public final class TextReport {
  /** Names come from the project's files, and must not be able to steer the terminal. */
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private static final int THROUGH_SHOWN = 3;

  private final String target;
  private final StringBuilder text = new StringBuilder();

  private TextReport(String target) {
    this.target = target;
  }

  public static String format(String target, List<Diagnosis> diagnoses) {
    TextReport report = new TextReport(target);
    List<Diagnosis> shown =
        diagnoses.stream().filter(each -> each.involvesAddon() || hasDetails(each)).toList();
    if (!shown.isEmpty()) {
      report.table(shown);
    }
    shown.stream().filter(each -> each.canRun() && hasDetails(each)).forEach(report::details);
    shown.stream().filter(each -> !each.canRun()).forEach(report::details);
    report.summary(diagnoses, diagnoses.size() - shown.size());
    return report.text.toString();
  }

  private static boolean hasDetails(Diagnosis diagnosis) {
    return !diagnosis.canRun()
        || !diagnosis.notes.isEmpty()
        || !diagnosis.missingBuiltins.isEmpty();
  }

  private void table(List<Diagnosis> diagnoses) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("PACKAGE", "INTERFACE", "VERDICT", "BINARY"));
    for (Diagnosis each : diagnoses) {
      rows.add(
          List.of(title(each), api(each), each.canRun() ? "can run" : "CANNOT RUN", binary(each)));
    }
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        cells
            .append(row.get(column))
            .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
      }
      line(cells.toString().stripTrailing());
    }
    line("");
  }

  private void details(Diagnosis diagnosis) {
    line(title(diagnosis) + " (" + FilePaths.within(target, diagnosis.path) + ")");
    for (Diagnosis.Fault fault : diagnosis.faults) {
      line("  Problem: " + fault.cause());
      line("  To do:   " + fault.remedy());
    }
    if (!diagnosis.missingBuiltins.isEmpty()) {
      line(
          "  Note:    It requires built-in modules that Gangway lacks: "
              + String.join(", ", diagnosis.missingBuiltins)
              + ". They throw only when used.");
    }
    diagnosis.notes.forEach(note -> line("  Note:    " + note));
    line("");
  }

  private void summary(List<Diagnosis> diagnoses, int hidden) {
    long failing = diagnoses.stream().filter(each -> !each.canRun()).count();
    line(
        diagnoses.size()
            + (diagnoses.size() == 1 ? " package: " : " packages: ")
            + (diagnoses.size() - failing)
            + " can run, "
            + failing
            + " cannot."
            + (hidden == 0 ? "" : " Plain JavaScript with nothing to report: " + hidden + "."));
  }

  private static String title(Diagnosis diagnosis) {
    return diagnosis.version == null ? diagnosis.name : diagnosis.name + "@" + diagnosis.version;
  }

  private static String api(Diagnosis diagnosis) {
    if (diagnosis.api == null) {
      return "JavaScript";
    }
    return switch (diagnosis.api) {
      case NODE_API -> "Node-API";
      case V8 -> "V8/NAN";
      case UNKNOWN -> "unknown";
    };
  }

  private String binary(Diagnosis diagnosis) {
    if (diagnosis.binary != null) {
      String path = diagnosis.binary.path();
      if (path.equals(diagnosis.path) || path.startsWith(diagnosis.path + "/")) {
        return diagnosis.binary.label();
      }
      return FilePaths.within(target, path);
    }
    List<String> through = diagnosis.addonsThrough;
    if (diagnosis.api != null || through.isEmpty()) {
      return "none";
    }
    return "through "
        + (through.size() > THROUGH_SHOWN
            ? through.size() + " dependencies"
            : String.join(", ", through));
  }

  private void line(String content) {
    text.append(CONTROL.matcher(content).replaceAll("?")).append('\n');
  }
}
