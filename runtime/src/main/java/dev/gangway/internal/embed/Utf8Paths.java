package dev.gangway.internal.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Converts between paths and the UTF-8 names that scripts use. Java's own conversions follow the
 * locale, and without one refuse all but ASCII. A file URI carries the bytes themselves.
 */
final class Utf8Paths {
  private Utf8Paths() {}

  /** Resolves a relative name against an absolute folder. */
  static Path resolve(Path folder, String name) {
    if (isAscii(name)) {
      return folder.resolve(name);
    }
    StringBuilder uri = new StringBuilder(folder.toUri().toASCIIString());
    for (String part : name.split("/", -1)) {
      uri.append(uri.charAt(uri.length() - 1) == '/' ? "" : "/")
          .append(HexFormat.of().withPrefix("%").formatHex(part.getBytes(UTF_8)));
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** Returns the absolute name. */
  static String nameOf(Path path) {
    Path absolute = path.toAbsolutePath();
    String name = absolute.toString();
    if (isAscii(name) || !path.getFileSystem().equals(FileSystems.getDefault())) {
      return name;
    }
    // The URI of a folder ends in a slash.
    String decoded = absolute.toUri().getPath();
    return decoded.endsWith("/") ? decoded.substring(0, decoded.length() - 1) : decoded;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(unit -> unit < 0x80);
  }
}
