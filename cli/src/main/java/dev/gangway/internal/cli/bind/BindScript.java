package dev.gangway.internal.cli.bind;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the script that {@code node bind} would run, which comes before the subcommand. */
public final class BindScript {
  private BindScript() {}

  /**
   * Tells whether a folder has such a script. In doubt it has, so that no working command changes.
   *
   * @param mayPreload whether a preloaded module might teach the loader other extensions
   */
  public static boolean isIn(Path folder, boolean mayPreload) {
    String extensions = mayPreload ? ".*" : ".{js,json,node}";
    Path bind = folder.resolve("bind");
    try {
      return Files.isDirectory(bind)
          ? hasFile(folder, "bind" + extensions)
              || hasFile(bind, "index" + extensions)
              || namesMain(bind.resolve("package.json"))
          : Files.exists(bind) || hasFile(folder, "bind" + extensions);
    } catch (IOException unreadable) {
      return true;
    }
  }

  private static boolean hasFile(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      for (Path entry : entries) {
        if (Files.isRegularFile(entry)) {
          return true;
        }
      }
      return false;
    }
  }

  private static boolean namesMain(Path manifest) throws IOException {
    return Files.isRegularFile(manifest)
        && Files.readString(manifest, ISO_8859_1).contains("\"main\"");
  }
}
