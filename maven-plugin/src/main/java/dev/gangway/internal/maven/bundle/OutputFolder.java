package dev.gangway.internal.maven.bundle;

import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A folder that is filled from empty. Every file gets exactly the name that it has on Linux, or the
 * build fails: the folder knows what it has made, so anything else that is in the way shows that
 * the file system takes two names for one.
 */
final class OutputFolder {
  /** Windows takes these for devices, or drops their ends. */
  private static final Pattern ALTERED_BY_WINDOWS =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|.*[. ]");

  private final Path root;
  private final Set<String> folders = new HashSet<>();
  private final Set<String> files = new HashSet<>();

  /** Deletes what the folder holds. */
  OutputFolder(Path root) throws IOException {
    this.root = root;
    Folders.delete(root);
    Files.createDirectories(root);
  }

  /** Takes a path with slashes. Of two files with one path the later stays, as in any archive. */
  void write(String path, boolean isExecutable, InputStream content) throws IOException {
    Path file = root;
    try {
      int start = 0;
      for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', start)) {
        file = child(file, path.substring(start, slash));
        if (folders.add(path.substring(0, slash))) {
          Files.createDirectory(file);
        }
        start = slash + 1;
      }
      file = child(file, path.substring(start));
      if (!files.add(path)) {
        Files.delete(file);
      }
      Files.copy(content, file);
    } catch (FileAlreadyExistsException e) {
      throw new BuildException(
          "Cannot write "
              + path
              + ": another file or folder has that name, or one that this file system cannot tell"
              + " from it. If they differ only in case, build on a file system that is case-sensitive.",
          e);
    } catch (InvalidPathException e) {
      throw new BuildException(
          "This system cannot name the file "
              + path
              + ". Build on Linux or macOS, in a UTF-8 locale such as LC_ALL=C.UTF-8.",
          e);
    }
    if (isExecutable) {
      Folders.makeExecutable(file);
    }
  }

  private static Path child(Path folder, String name) {
    Path child = folder.resolve(name);
    boolean isWindows = folder.getFileSystem().getSeparator().equals("\\");
    if (name.equals("..")
        || !folder.equals(child.getParent())
        || (isWindows && (name.contains(":") || ALTERED_BY_WINDOWS.matcher(name).matches()))) {
      throw new InvalidPathException(name, "not a plain name");
    }
    return child;
  }
}
