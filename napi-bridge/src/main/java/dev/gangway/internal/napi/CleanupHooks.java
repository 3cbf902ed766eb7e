package dev.gangway.internal.napi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;

/** What runs when a runtime ends, newest first. */
final class CleanupHooks {
  private final Map<Object, Runnable> hooks = new LinkedHashMap<>();

  /** Adds a hook, unless one with an equal key is there. */
  void add(Object key, Runnable hook) {
    hooks.putIfAbsent(key, hook);
  }

  /** Returns false if there is no such hook, or it has run. */
  boolean remove(Object key) {
    return hooks.remove(key) != null;
  }

  boolean isEmpty() {
    return hooks.isEmpty();
  }

  /** Runs the hooks that are there now, apart from those that an earlier one removes. */
  void runAll() {
    for (Object key : new ArrayList<>(hooks.keySet()).reversed()) {
      Runnable hook = hooks.remove(key);
      if (hook != null) {
        hook.run();
      }
    }
  }
}
