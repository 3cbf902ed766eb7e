package dev.gangway.internal.cli;

import dev.gangway.internal.ffi.Memory;
import dev.gangway.internal.ffi.NativeFunction;
import java.lang.foreign.Linker;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Undoes the LC_ALL=C.UTF-8 with which the launcher starts the JVM. */
final class CallerLocale {
  /** From the launcher: empty if LC_ALL was unset, and otherwise "=" and its value. */
  private static final @Nullable String SETTING = System.getProperty("gangway.callerLocale");

  private static final String VARIABLE = "LC_ALL";
  private static final int CATEGORY_ALL = 6;

  private CallerLocale() {}

  /**
   * Must come before the first {@link System#getenv}: Java copies the environment then, once, and
   * gives that copy to the processes that it starts.
   */
  static void restore() {
    if (SETTING == null) {
      return;
    }
    long name = Memory.newString(VARIABLE);
    long value = Memory.newString(SETTING.isEmpty() ? "" : SETTING.substring(1));
    long plain = Memory.newString("C");
    libc(SETTING.isEmpty() ? "unsetenv" : "setenv").call(name, value, 1);
    // Node never calls setlocale, so addons expect the C locale.
    libc("setlocale").call(CATEGORY_ALL, plain);
    Memory.free(name);
    Memory.free(value);
    Memory.free(plain);
  }

  /** Looks past NativeLibraries, which may read the environment. */
  private static NativeFunction libc(String name) {
    return NativeFunction.at(Linker.nativeLinker().defaultLookup().findOrThrow(name).address());
  }

  /** Corrects a copy that Truffle or a Java agent caused too early, and sets Intl's default. */
  static void restoreIn(Map<String, String> environment) {
    if (SETTING == null) {
      return;
    } else if (SETTING.isEmpty()) {
      environment.remove(VARIABLE);
    } else {
      environment.put(VARIABLE, SETTING.substring(1));
    }
    Locale.setDefault(localeOf(environment));
  }

  static Locale localeOf(Map<String, String> environment) {
    for (String variable : List.of(VARIABLE, "LC_MESSAGES", "LANG")) {
      String value = environment.getOrDefault(variable, "");
      if (!value.isEmpty()) {
        return parse(value);
      }
    }
    return Locale.US;
  }

  /** Reads language[_TERRITORY][.charset][@modifier]. */
  private static Locale parse(String value) {
    String name = value.replace('@', '.').split("\\.", -1)[0];
    if (name.equals("C") || name.equals("POSIX")) {
      return Locale.US;
    }
    Locale locale = Locale.forLanguageTag(name.replace('_', '-'));
    return locale.getLanguage().isEmpty() ? Locale.US : locale;
  }
}
