package dev.gangway.internal.inspection;

import java.io.IOException;
import java.util.List;

/** Files by absolute paths with slashes. A failure's message is its reason alone. */
public interface FileTree {
  /** What a path leads to, after symbolic links. */
  enum Type {
    FILE,
    FOLDER,
    OTHER,
    ABSENT
  }

  /** A path that cannot be reached counts as absent. */
  Type type(String path);

  String realPath(String path) throws IOException;

  /** Returns the names in a folder, sorted. */
  List<String> list(String folder) throws IOException;

  /** Reads a whole regular file of at most {@code limit} bytes. */
  byte[] read(String path, int limit) throws IOException;
}
