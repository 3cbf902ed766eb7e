package dev.gangway.internal.addon;

import java.util.List;

/**
 * What an addon's file and its libraries say about it. None of them is loaded or run.
 *
 * @param problems what stands in the way of loading, the most basic first
 * @param unresolvedSymbols empty while a library is missing, except for those of the host
 */
public record Inspection(
    Api api,
    List<Problem> problems,
    List<String> missingLibraries,
    List<String> unresolvedSymbols) {

  /** The interface that an addon is written against. */
  public enum Api {
    NODE_API,
    V8,
    /** The file is unreadable or foreign, or shows no sign of either interface. */
    UNKNOWN
  }

  /** Checks the file against this process and every library that it needs. */
  public static Inspection of(String path) {
    try (SharedObject addon = SharedObject.open(path)) {
      return LinkCheck.run(addon);
    } catch (AddonException refusal) {
      return new Inspection(Api.UNKNOWN, List.of(refusal.problem()), List.of(), List.of());
    }
  }
}
