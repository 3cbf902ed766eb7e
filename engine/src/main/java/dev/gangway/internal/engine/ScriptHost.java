package dev.gangway.internal.engine;

/** What the engine's hooks need of the runtime that they serve. */
public interface ScriptHost {
  Js js();

  /** Returns the exports of one of the runtime's own JavaScript files. */
  Object requireBuiltin(String file);
}
