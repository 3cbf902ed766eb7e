package dev.gangway.internal.cli;

import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.NativeFunction;
import java.lang.foreign.Linker;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Undoes what the launcher sets for the JVM alone, which scripts and children must not see. */
final class CallerEnvironment {
  private static final List<String> VARIABLES = List.of("LC_ALL", "_JAVA_SR_SIGNUM");
  private static final int CATEGORY_ALL = 6;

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
      if (setting != null) {
        long name = Memory.newString(variable);
        long value = Memory.newString(setting.isEmpty() ? "" : setting.substring(1));
        libc(setting.isEmpty() ? "unsetenv" : "setenv").call(name, value, 1);
        Memory.free(name);
        Memory.free(value);
      }
    }
    // Node never calls setlocale, so addons expect the C locale.
    long plain = Memory.newString("C");
    libc("setlocale").call(CATEGORY_ALL, plain);
    Memory.free(plain);
  }

  /** Looks past NativeLibraries, which may read the environment. */
  private static NativeFunction libc(String name) {
    return NativeFunction.at(Linker.nativeLinker().defaultLookup().findOrThrow(name).address());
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
