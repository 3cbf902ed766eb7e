package dev.gangway.internal.maven.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gangway.internal.maven.npm.NpmProject;
import dev.gangway.internal.maven.support.Folders;
import dev.gangway.internal.maven.support.Stamp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The application's files beside its package.json, without what is a developer's own. */
public final class OwnFiles {
  private static final String MANIFEST = "package.json";
  private static final Set<String> SETTINGS = Set.of(".npmrc", ".yarnrc", ".yarnrc.yml");
  private static final Set<String> LOCAL = Set.of("node_modules", ".git");

  private final Path manifest;
  private final Map<String, Path> files = new TreeMap<>();

  /** Follows links, since a jar cannot hold them. */
  public OwnFiles(Path folder, List<Path> settingsFiles) throws IOException {
    manifest = folder.resolve(MANIFEST);
    Set<Path> secret = new HashSet<>();
    for (Path file : settingsFiles) {
      secret.add(file.toRealPath());
    }
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return isLocal(Folders.relative(folder, inner))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            String path = Folders.relative(folder, file);
            // A lock file's addresses may hold passwords, and nothing reads it at run time.
            if (attributes.isRegularFile()
                && !path.equals(MANIFEST)
                && !isLocal(path)
                && !isSettings(path)
                && !NpmProject.LOCK_FILES.contains(path)
                && !secret.contains(file.toRealPath())) {
              files.put(path, file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Tells whether a path is that of a package manager's settings, which hold tokens. */
  static boolean isSettings(String path) {
    return SETTINGS.contains(name(path));
  }

  public void addTo(Stamp stamp) throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      stamp.add(file.getKey()).add(Files.isExecutable(file.getValue())).addFile(file.getValue());
    }
  }

  /** Writes package.json first, since it marks the folder as a bundle even if the build stops. */
  void copyTo(OutputFolder output) throws IOException {
    output.write(MANIFEST, false, withoutLogins(manifest));
    for (Map.Entry<String, Path> file : files.entrySet()) {
      try (InputStream content = Files.newInputStream(file.getValue())) {
        output.write(file.getKey(), Files.isExecutable(file.getValue()), content);
      }
    }
  }

  /** A dependency may be an address with a user and a password. */
  private static InputStream withoutLogins(Path manifest) throws IOException {
    String text = Files.readString(manifest, ISO_8859_1).replaceAll("(https?://)[^/\"\\s]*@", "$1");
    return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
  }

  private static boolean isLocal(String path) {
    return LOCAL.contains(name(path));
  }

  private static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }
}
