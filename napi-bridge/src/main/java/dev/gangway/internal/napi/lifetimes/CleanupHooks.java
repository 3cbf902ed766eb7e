package dev.gangway.internal.napi.lifetimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;

/** What runs when a runtime ends, newest first. */
public final class CleanupHooks {
  private record Hook(long number, Runnable action) {}

  private final Map<Object, Hook> hooks = new LinkedHashMap<>();
  private long added;

  /** Returns how many hooks were ever added, which places an event among them. */
  long added() {
    return added;
  }

  /** Adds a hook, unless one with an equal key is there. */
  public void add(Object key, Runnable hook) {
    hooks.putIfAbsent(key, new Hook(++added, hook));
  }

  /** Returns false if there is no such hook, or it has run. */
  public boolean remove(Object key) {
    return hooks.remove(key) != null;
  }

  public boolean isEmpty() {
    return hooks.isEmpty();
  }

  /**
   * Runs the hooks that are there now, apart from those that an earlier one removes.
   *
   * @param beforeEach receives what {@link #added} was once that hook had been added
   */
  public void runAll(LongConsumer beforeEach) {
    for (Object key : new ArrayList<>(hooks.keySet()).reversed()) {
      Hook hook = hooks.get(key);
      if (hook != null) {
        // What this runs may remove the hook, and free its argument.
        beforeEach.accept(hook.number());
        if (hooks.remove(key, hook)) {
          hook.action().run();
        }
      }
    }
  }
}
