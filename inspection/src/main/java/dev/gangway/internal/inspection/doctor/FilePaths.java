package dev.gangway.internal.inspection.doctor;

/** Absolute paths as strings, since {@code Path} rejects non-ASCII ones under {@code LANG=C}. */
public final class FilePaths {
  private FilePaths() {}

  static String child(String folder, String name) {
    return folder.equals("/") ? "/" + name : folder + "/" + name;
  }

  /** The root is its own parent. */
  public static String parent(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), 1));
  }

  static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns a path from {@code folder} if it lies inside, and otherwise whole. */
  public static String within(String folder, String path) {
    String prefix = child(folder, "");
    return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
  }
}
