package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.addon.NodeApiImports;
import dev.gangway.internal.inspection.addon.AddonException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which Node-API functions each addon has called, from the logs that test processes write. */
public final class Coverage {
  static final String VARIABLE = "GANGWAY_NAPI_COVERAGE";

  private final Map<String, Set<String>> callsByAddon = new TreeMap<>();
  private final SortedSet<String> allCalls = new TreeSet<>();

  /**
   * Each addon's unreached imports, in words.
   *
   * @param complete whether some addon was loaded, and every import of each is known to be reached
   */
  record Report(String text, boolean complete) {}

  Coverage() {}

  /** Every function that any addon has called. */
  public synchronized SortedSet<String> calledFunctions() {
    return new TreeSet<>(allCalls);
  }

  synchronized void add(Path log) throws IOException {
    Set<String> loaded = new HashSet<>();
    Set<String> callsWithoutEnv = new HashSet<>();
    for (String line : new String(Files.readAllBytes(log), UTF_8).split("\n", -1)) {
      String[] fields = line.split("\t", line.startsWith("called\t") ? 3 : 2);
      if (fields.length == 2 && fields[0].equals("loaded")) {
        loaded.add(fields[1]);
      } else if (fields.length == 3) {
        allCalls.add(fields[1]);
        (fields[2].isEmpty() ? callsWithoutEnv : callsOf(fields[2])).add(fields[1]);
      }
    }
    // A call without an env has no known caller, so it counts for each addon of that test.
    loaded.forEach(addon -> callsOf(addon).addAll(callsWithoutEnv));
  }

  synchronized Report report(Path workingDirectory) {
    if (callsByAddon.isEmpty()) {
      return new Report("No test loaded an addon.\n", false);
    }
    StringBuilder text = new StringBuilder();
    boolean complete = true;
    String prefix = workingDirectory + "/";
    for (Map.Entry<String, Set<String>> entry : callsByAddon.entrySet()) {
      String path = entry.getKey();
      text.append(path.startsWith(prefix) ? path.substring(prefix.length()) : path).append(": ");
      try {
        SortedSet<String> imports = NodeApiImports.of(path);
        SortedSet<String> unreached = new TreeSet<>(imports);
        unreached.removeAll(entry.getValue());
        text.append(
            imports.isEmpty()
                ? "imports no Node-API function by name, and called %d\n"
                    .formatted(entry.getValue().size())
                : "reached %d of %d imported Node-API functions\n"
                    .formatted(imports.size() - unreached.size(), imports.size()));
        unreached.forEach(
            function -> text.append("    never called: ").append(function).append('\n'));
        complete &= unreached.isEmpty();
      } catch (AddonException e) {
        text.append("its imports are unknown: ").append(e.problem().cause()).append('\n');
        complete = false;
      }
    }
    return new Report(Printable.text(text.toString()), complete);
  }

  private Set<String> callsOf(String addon) {
    return callsByAddon.computeIfAbsent(addon, unused -> new HashSet<>());
  }
}
