package dev.gangway.internal.instance;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables behind {@code process.env}. Workers may share one, so any thread may use it. */
public interface Environment {
  @Nullable String get(String name);

  /** The name is not empty and has no equals sign; neither string has a NUL. */
  void set(String name, String value);

  void remove(String name);

  Map<String, String> snapshot();

  /** Returns variables that nothing outside Gangway sees. */
  static Environment copyOf(Map<String, String> initial) {
    Map<String, String> variables = new LinkedHashMap<>(initial);
    return new Environment() {
      @Override
      public synchronized @Nullable String get(String name) {
        return variables.get(name);
      }

      @Override
      public synchronized void set(String name, String value) {
        variables.put(name, value);
      }

      @Override
      public synchronized void remove(String name) {
        variables.remove(name);
      }

      @Override
      public synchronized Map<String, String> snapshot() {
        return new LinkedHashMap<>(variables);
      }
    };
  }
}
