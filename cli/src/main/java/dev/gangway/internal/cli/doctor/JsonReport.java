package dev.gangway.internal.cli.doctor;

import dev.gangway.internal.platform.Processor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The report for programs. Fields may be added; any other change raises {@link #VERSION}. */
final class JsonReport {
  private static final int VERSION = 1;

  private JsonReport() {}

  static String format(String target, List<Diagnosis> diagnoses) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("version", VERSION);
    report.put("path", target);
    report.put("platform", "linux-" + Processor.current().nodeName() + "-glibc");
    report.put("canRun", diagnoses.stream().allMatch(Diagnosis::canRun));
    report.put("packages", diagnoses.stream().map(JsonReport::describe).toList());
    return Json.print(report);
  }

  private static Map<String, @Nullable Object> describe(Diagnosis diagnosis) {
    Binary binary = diagnosis.binary;
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", diagnosis.name);
    fields.put("version", diagnosis.version);
    fields.put("path", diagnosis.path);
    fields.put("canRun", diagnosis.canRun());
    fields.put(
        "api",
        switch (diagnosis.api) {
          case NODE_API -> "node-api";
          case V8 -> "v8";
          case UNKNOWN -> "unknown";
          case null -> "none";
        });
    fields.put("binary", binary == null ? null : binary.path());
    fields.put(
        "unresolvedSymbols", binary == null ? List.of() : binary.inspection().unresolvedSymbols());
    fields.put(
        "missingLibraries", binary == null ? List.of() : binary.inspection().missingLibraries());
    fields.put("missingBuiltins", diagnosis.missingBuiltins);
    fields.put("addonsThrough", diagnosis.addonsThrough);
    fields.put("problems", diagnosis.faults.stream().map(JsonReport::describe).toList());
    fields.put("notes", diagnosis.notes);
    return fields;
  }

  private static Map<String, String> describe(Diagnosis.Fault fault) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("kind", fault.kind());
    fields.put("cause", fault.cause());
    fields.put("remedy", fault.remedy());
    return fields;
  }
}
