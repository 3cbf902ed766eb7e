package dev.gangway.internal.inspection.addon;

import dev.gangway.internal.inspection.FileTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The libraries that opening an addon would bring in, found by reading files alone. */
final class Dependencies implements AutoCloseable {
  static final int MAX_LIBRARIES = 512;
  static final String NODE_LIBRARY = "libnode.so";

  /** Every system that Gangway runs on has these. */
  private static final List<String> STANDARD =
      List.of(
          "ld-linux",
          "libc.",
          "libdl.",
          "libgcc_s.",
          "libm.",
          "libpthread.",
          "libresolv.",
          "librt.",
          "libstdc++.",
          "libutil.");

  /** Where a library comes from. */
  enum Origin {
    /** The addon itself, or a library found through a run path or the environment. */
    PRIVATE,
    SYSTEM,
    LOADED
  }

  record Library(SharedObject file, Origin origin, List<String> inheritedFolders) {}

  private final SharedObject addon;
  private final Machine machine;
  private final @Nullable SystemLibraries system;
  private final LibrarySearch search;
  private final List<Library> libraries = new ArrayList<>();
  private final Map<String, Library> byName = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final List<String> missing = new ArrayList<>();
  private final List<String> assumed = new ArrayList<>();
  private boolean complete;

  Dependencies(SharedObject addon, Machine machine) {
    this.addon = addon;
    this.machine = machine;
    system = machine.systemLibraries();
    search = new LibrarySearch(system == null ? List.of() : system.environmentFolders());
    complete = system != null;
    libraries.add(new Library(addon, Origin.PRIVATE, List.of()));
  }

  /** Follows the needed libraries breadth first, as the linker does. */
  void resolve(boolean includeSystem) throws AddonException {
    for (int i = 0; i < libraries.size(); i++) {
      Library requester = libraries.get(i);
      for (String name : requester.file().neededLibraries()) {
        if (seen.add(name)) {
          if (seen.size() > MAX_LIBRARIES) {
            throw new AddonException(addon.path(), Problem.overLimit(MAX_LIBRARIES, "libraries"));
          }
          find(name, requester, includeSystem);
        }
      }
    }
  }

  /** The addon, then its libraries. */
  List<Library> libraries() {
    return libraries;
  }

  @Nullable Library named(String name) {
    return byName.get(name);
  }

  List<String> missing() {
    return missing;
  }

  /** Those, beyond C's and C++'s, that were left to a system whose libraries cannot be seen. */
  List<String> assumed() {
    return assumed;
  }

  /** Tells whether every library was read, so that a symbol found in none is really absent. */
  boolean isComplete() {
    return complete;
  }

  boolean defines(String symbol) throws AddonException {
    for (Library library : libraries) {
      if (library.file().exports(symbol)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() {
    for (Library library : byName.values()) {
      library.file().close();
    }
  }

  private void find(String name, Library requester, boolean includeSystem) throws AddonException {
    List<String> candidates =
        search.privateCandidates(name, requester.file(), requester.inheritedFolders());
    if (!includeSystem && candidates.isEmpty()) {
      complete = false;
      return;
    }
    String loaded = system == null ? null : system.loadedPath(name);
    if (loaded != null) {
      if (!includeSystem || !addLoaded(name, loaded)) {
        complete = false;
      }
      return;
    }
    if (addFirst(name, candidates, Origin.PRIVATE, requester)) {
      return;
    }
    if (!includeSystem) {
      complete = false;
    } else if (system == null) {
      assume(name);
    } else if (!addFirst(name, system.candidates(name), Origin.SYSTEM, requester)) {
      complete = false;
      missing.add(name);
    }
  }

  private void assume(String name) {
    if (name.startsWith(NODE_LIBRARY)) {
      missing.add(name);
    } else if (STANDARD.stream().noneMatch(name::startsWith)) {
      assumed.add(name);
    }
  }

  private boolean addLoaded(String name, String path) {
    try {
      add(name, new Library(SharedObject.open(path, machine), Origin.LOADED, List.of()));
      return true;
    } catch (AddonException removedSinceLoading) {
      return false;
    }
  }

  private boolean addFirst(String name, List<String> candidates, Origin origin, Library requester)
      throws AddonException {
    for (String path : candidates) {
      if (machine.files().type(path) == FileTree.Type.ABSENT) {
        continue;
      }
      try {
        add(
            name,
            new Library(SharedObject.open(path, machine), origin, foldersPassedOnBy(requester)));
        return true;
      } catch (AddonException refusal) {
        if (!isPassedOver(refusal.problem(), path)) {
          throw new AddonException(addon.path(), refusal.problem().inLibrary(path));
        }
      }
    }
    return false;
  }

  /** The linker goes on past a file that it may not read or that is for another processor. */
  private boolean isPassedOver(Problem problem, String path) {
    return switch (problem.kind()) {
      case UNREADABLE -> machine.files().type(path) == FileTree.Type.FILE;
      case OTHER_PLATFORM -> ElfIdentity.isForOtherProcessor(path, machine);
      default -> false;
    };
  }

  private static List<String> foldersPassedOnBy(Library requester) {
    List<String> folders = new ArrayList<>();
    if (requester.file().runPathIsInherited()) {
      folders.addAll(LibrarySearch.runPathOf(requester.file()));
    }
    folders.addAll(requester.inheritedFolders());
    return folders;
  }

  private void add(String name, Library library) {
    libraries.add(library);
    byName.put(name, library);
  }
}
