package dev.gangway.internal.maven.support;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Work on folders that is the same on every system. None of it follows a link. */
public final class Folders {
  private Folders() {}

  /** Returns the files at any depth, sorted. An absent folder has none. */
  public static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public static void delete(Path path) throws IOException {
    if (Files.exists(path, NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(path)) {
        for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }

  /** Returns a file's path from a folder, with slashes. */
  public static String relative(Path folder, Path file) {
    StringJoiner name = new StringJoiner("/");
    folder.relativize(file).forEach(part -> name.add(part.toString()));
    return name.toString();
  }

  /** Does nothing on a file system that has no modes. */
  public static void makeExecutable(Path file) throws IOException {
    PosixFileAttributeView modes = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (modes != null) {
      modes.setPermissions(PosixFilePermissions.fromString("rwxr-xr-x"));
    }
  }
}
