package dev.gangway.internal.maven.check;

import dev.gangway.internal.inspection.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bundle as the only folder in a tree of its own, which has no links. Nothing else on the build
 * machine can be reached, and paths look the same on every system.
 */
final class BundleFiles implements FileTree {
  private final Path folder;
  private final String root;

  BundleFiles(Path folder) {
    this.folder = folder;
    this.root = "/" + folder.getFileName();
  }

  /** The bundle's path in this tree. */
  String root() {
    return root;
  }

  Path locate(String path) throws IOException {
    try {
      if ((path + "/").startsWith(root + "/")) {
        Path file = folder.resolve("." + path.substring(root.length())).normalize();
        if (file.startsWith(folder)) {
          return file;
        }
      }
    } catch (InvalidPathException noSuchName) {
      // Then the bundle has no such file.
    }
    throw new NoSuchFileException(path);
  }

  @Override
  public Type type(String path) {
    try {
      Path file = locate(path);
      return Files.isDirectory(file) ? Type.FOLDER : Files.exists(file) ? Type.FILE : Type.ABSENT;
    } catch (IOException outside) {
      return Type.ABSENT;
    }
  }

  @Override
  public String realPath(String path) {
    return path;
  }

  @Override
  public List<String> list(String path) throws IOException {
    try (Stream<Path> entries = Files.list(locate(path))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    if (Files.size(locate(path)) > limit) {
      throw new IOException("larger than " + limit + " bytes");
    }
    return Files.readAllBytes(locate(path));
  }
}
