package dev.gangway.internal.cli;

import dev.gangway.internal.platform.Libc;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Undoes what the launcher sets for the JVM alone, which scripts and children must not see. */
final class CallerEnvironment {
  private static final List<String> VARIABLES = List.of("LC_ALL", "_JAVA_SR_SIGNUM");

  private CallerEnvironment() {}

  /** Empty if the variable was unset, and otherwise "=" and its value. Null without a launcher. */
  private static @Nullable String setting(String variable) {
    return System.getProperty("gangway.caller." + variable);
  }

  /**
   * Must come before the first {@link System#getenv}: Java copies the environment then, once, and
   * gives that copy to the processes that it starts.
   */
  static void restore() {
    for (String variable : VARIABLES) {
      String setting = setting(variable);
      if ("".equals(setting)) {
        Libc.unsetenv(variable);
      } else if (setting != null) {
        Libc.setenv(variable, setting.substring(1), 1);
      }
    }
    // Node never calls setlocale, so addons expect the C locale.
    Libc.setlocale(Libc.LC_ALL, "C");
  }

  /** Corrects a copy that Truffle or a Java agent caused too early, and sets Intl's default. */
  static void restoreIn(Map<String, String> environment) {
    for (String variable : VARIABLES) {
      String setting = setting(variable);
      if ("".equals(setting)) {
        environment.remove(variable);
      } else if (setting != null) {
        environment.put(variable, setting.substring(1));
      }
    }
    if (setting("LC_ALL") != null) {
      Locale.setDefault(CallerLocale.localeOf(environment));
    }
  }
}
