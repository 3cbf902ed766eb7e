package dev.gangway.internal.inspection.addon;

import java.util.List;

/**
 * What an addon's file and its libraries say about it. None of them is loaded or run.
 *
 * @param problems what stands in the way of loading, the most basic first
 * @param unresolvedSymbols empty while a library is missing, except for those of the host
 * @param assumedLibraries those, beyond C's and C++'s, that a machine which cannot be seen must
 *     have
 */
public record Inspection(
    Api api,
    List<Problem> problems,
    List<String> missingLibraries,
    List<String> unresolvedSymbols,
    List<String> assumedLibraries) {

  /** The interface that an addon is written against. */
  public enum Api {
    NODE_API,
    V8,
    /** The file is unreadable or foreign, or shows no sign of either interface. */
    UNKNOWN
  }

  /** Checks the file against a machine and every library that it needs. */
  public static Inspection of(String path, Machine machine) {
    try (SharedObject addon = SharedObject.open(path, machine)) {
      return LinkCheck.run(addon, machine);
    } catch (AddonException refusal) {
      return new Inspection(
          Api.UNKNOWN, List.of(refusal.problem()), List.of(), List.of(), List.of());
    }
  }
}
