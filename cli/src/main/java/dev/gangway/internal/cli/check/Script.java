package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * One test.
 *
 * @param name its path from the folder that was searched
 */
public record Script(String name, Path file) {
  private static final List<String> EXTENSIONS = List.of(".js", ".cjs", ".mjs");
  private static final Set<String> SKIPPED_FOLDERS = Set.of("fixtures", "node_modules");
  private static final String FLAGS_MARK = "// Flags:";
  private static final int HEADER_LINES = 3;
  private static final int HEADER_BYTES = 64 * 1024;

  /** Finds the tests under a folder, in the order of their names. */
  public static List<Script> findAll(Path folder) throws IOException {
    Path root = folder.toRealPath();
    List<Script> scripts = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            boolean skipped =
                !directory.equals(root)
                    && SKIPPED_FOLDERS.contains(String.valueOf(directory.getFileName()));
            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (EXTENSIONS.stream().anyMatch(file.toString()::endsWith)
                && Files.isRegularFile(file)) {
              scripts.add(new Script(root.relativize(file).toString(), file));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    scripts.sort(Comparator.comparing(Script::name));
    return scripts;
  }

  Path expectationFile() {
    return withExtension(".expected");
  }

  /** Tells whether another script, such as a.mjs beside a.cjs, claims the same expectation. */
  boolean sharesExpectation() {
    return EXTENSIONS.stream().map(this::withExtension).filter(Files::isRegularFile).count() > 1;
  }

  /** The options that the script asks for in its first lines. */
  List<String> flags() throws IOException {
    String header;
    try (InputStream in = Files.newInputStream(file)) {
      header = new String(in.readNBytes(HEADER_BYTES), UTF_8).replace("\uFEFF", "");
    }
    return header
        .lines()
        .limit(HEADER_LINES)
        .filter(line -> line.startsWith(FLAGS_MARK))
        .flatMap(line -> List.of(line.substring(FLAGS_MARK.length()).split("\\s+", -1)).stream())
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  private Path withExtension(String extension) {
    String fileName = String.valueOf(file.getFileName());
    return file.resolveSibling(fileName.substring(0, fileName.lastIndexOf('.')) + extension);
  }
}
