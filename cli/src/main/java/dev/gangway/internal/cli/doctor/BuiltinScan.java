package dev.gangway.internal.cli.doctor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gangway.internal.bindings.modules.BuiltinModules;
import dev.gangway.internal.inspection.doctor.Doctor;
import dev.gangway.internal.inspection.doctor.FilePaths;
import dev.gangway.internal.platform.NativeFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds, in the text of a package's scripts, the built-in modules that Gangway lacks. */
final class BuiltinScan implements Doctor.ScriptScan {
  private static final int MAX_BYTES = 64 << 20;
  private static final Pattern REQUEST =
      Pattern.compile("(?:require\\s*+\\(|import\\s*+\\(?|from)\\s*+[\"'`]([\\w:/]++)[\"'`]");

  private final Map<String, Boolean> lacking = new HashMap<>();

  /** Adds a note per unread script. */
  @Override
  public List<String> missingBuiltins(String folder, List<String> scripts, List<String> notes) {
    Set<String> names = new TreeSet<>();
    for (String script : scripts) {
      String label = FilePaths.within(folder, script);
      try {
        Matcher request =
            REQUEST.matcher(new String(NativeFiles.read(script, MAX_BYTES), ISO_8859_1));
        while (request.find()) {
          if (lacking.computeIfAbsent(request.group(1), BuiltinScan::isLacking)) {
            String bare = request.group(1).replace("node:", "");
            names.add(BuiltinModules.isBuiltin(bare) ? bare : request.group(1));
          }
        }
      } catch (IOException e) {
        notes.add(label + " was not searched for built-in modules: " + e.getMessage() + ".");
      }
    }
    return List.copyOf(names);
  }

  private static boolean isLacking(String specifier) {
    return BuiltinModules.isBuiltin(specifier) && !BuiltinModules.isImplemented(specifier);
  }
}
