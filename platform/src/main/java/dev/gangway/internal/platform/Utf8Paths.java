package dev.gangway.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Converts between paths and the UTF-8 names that scripts use. Java's own conversions follow the
 * locale, and without one refuse all but ASCII. A file URI carries the bytes themselves.
 */
public final class Utf8Paths {
  private static final Path TOP = Path.of("/");

  private Utf8Paths() {}

  /** Takes an absolute name. */
  public static Path of(String name) {
    return resolve(TOP, name);
  }

  /** Resolves a name against an absolute folder. */
  public static Path resolve(Path folder, String name) {
    if (isAscii(name)) {
      return folder.resolve(name);
    }
    StringBuilder uri =
        new StringBuilder((name.startsWith("/") ? TOP : folder).toUri().toASCIIString());
    for (String part : name.split("/", -1)) {
      uri.append(uri.charAt(uri.length() - 1) == '/' ? "" : "/")
          .append(HexFormat.of().withPrefix("%").formatHex(part.getBytes(UTF_8)));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** A relative path stays relative. */
  public static String nameOf(Path path) {
    String name = path.toString();
    if (isAscii(name) || !path.getFileSystem().equals(FileSystems.getDefault())) {
      return name;
    }
    // The URI of a folder ends in a slash.
    String decoded = TOP.resolve(path).toUri().getPath();
    return decoded.substring(
        path.isAbsolute() ? 0 : 1, decoded.length() - (decoded.endsWith("/") ? 1 : 0));
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(unit -> unit < 0x80);
  }
}
