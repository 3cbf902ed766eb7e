package dev.gangway.internal.maven.npm;

import dev.gangway.internal.maven.support.Digests;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a lock file says an archive hashes to, in the strongest algorithm that it gives.
 *
 * @param algorithm as in {@code sha512}
 * @param digests in hexadecimal; an archive may have any of them
 */
public record Integrity(String algorithm, List<String> digests) {
  private static final List<String> STRONGEST_FIRST = List.of("sha512", "sha384", "sha256", "sha1");
  private static final Pattern HASH =
      Pattern.compile("(sha\\d+)-([A-Za-z0-9+/]{27,86})={0,2}(\\?\\S*)?");

  /** Reads the Subresource Integrity format. Returns null if the text has no usable hash. */
  static @Nullable Integrity parse(String text) {
    for (String algorithm : STRONGEST_FIRST) {
      List<String> digests = new ArrayList<>();
      for (String word : text.split("\\s+", -1)) {
        Matcher hash = HASH.matcher(word);
        if (hash.matches() && hash.group(1).equals(algorithm) && hash.group(2).length() % 4 != 1) {
          digests.add(HexFormat.of().formatHex(Base64.getDecoder().decode(hash.group(2))));
        }
      }
      if (!digests.isEmpty()) {
        return new Integrity(algorithm, List.copyOf(digests));
      }
    }
    return null;
  }

  public boolean matches(Path file) throws IOException {
    byte[] digest = Digests.of(file, algorithm.replace("sha", "SHA-"));
    return digests.contains(HexFormat.of().formatHex(digest));
  }
}
