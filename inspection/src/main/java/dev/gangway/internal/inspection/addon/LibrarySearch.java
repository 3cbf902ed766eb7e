package dev.gangway.internal.inspection.addon;

import java.util.ArrayList;
import java.util.List;

/** The places where glibc's linker first looks for a library, in its order (see ld.so(8)). */
public final class LibrarySearch {
  private final List<String> environmentFolders;

  LibrarySearch(List<String> environmentFolders) {
    this.environmentFolders = environmentFolders;
  }

  /** Returns a file's run path with {@code $ORIGIN} expanded. */
  public static List<String> runPathOf(SharedObject file) {
    List<String> folders = new ArrayList<>();
    for (String folder : file.runPath()) {
      folders.add(folder.isEmpty() ? "." : expand(folder, file));
    }
    return folders;
  }

  /**
   * Returns where the addon or the user asks for a library to be looked for.
   *
   * @param inherited the run paths that the files which led to {@code requester} pass on
   */
  List<String> privateCandidates(String name, SharedObject requester, List<String> inherited) {
    if (name.indexOf('/') >= 0) {
      return List.of(expand(name, requester));
    }
    List<String> folders = new ArrayList<>();
    if (requester.runPathIsInherited()) {
      folders.addAll(runPathOf(requester));
      folders.addAll(inherited);
      folders.addAll(environmentFolders);
    } else {
      folders.addAll(environmentFolders);
      folders.addAll(runPathOf(requester));
    }
    return inEach(folders, name);
  }

  /** Returns the path that a name has in each folder. */
  public static List<String> inEach(List<String> folders, String name) {
    List<String> paths = new ArrayList<>();
    for (String folder : folders) {
      paths.add(folder.endsWith("/") ? folder + name : folder + "/" + name);
    }
    return paths;
  }

  private static String expand(String text, SharedObject file) {
    int slash = file.path().lastIndexOf('/');
    String origin = slash < 0 ? "." : file.path().substring(0, slash);
    return text.replace("${ORIGIN}", "$ORIGIN").replace("$ORIGIN", origin);
  }
}
