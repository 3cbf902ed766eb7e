package dev.gangway.internal.maven.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;

/** Records from what a folder was made, so that a build in which nothing changed can skip it. */
public final class Stamp {
  private static final String VERSION = "gangway-stamp 1";
  private static final String ALGORITHM = "SHA-256";

  private final Path file;
  private final Path output;
  private final StringBuilder inputs = new StringBuilder();

  public Stamp(Path file, Path output) {
    this.file = file;
    this.output = output;
  }

  /** Adds an input whose {@code toString} tells all about it. */
  public Stamp add(Object input) {
    inputs.append(input).append('\0');
    return this;
  }

  /** Adds the content of a file. */
  public Stamp addFile(Path input) throws IOException {
    return add(HexFormat.of().formatHex(Digests.of(input, ALGORITHM)));
  }

  /** Tells whether the inputs and the folder are both as they were at {@link #save}. */
  public boolean isCurrent() throws IOException {
    return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content());
  }

  public void save() throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, content());
  }

  private byte[] content() throws IOException {
    MessageDigest digest = Digests.create(ALGORITHM);
    digest.update(inputs.toString().getBytes(UTF_8));
    // By content, since later steps of a Maven build change these files' times.
    for (Path made : Folders.files(output)) {
      digest.update((made + "\0").getBytes(UTF_8));
      digest.update(Digests.of(made, ALGORITHM));
    }
    return (VERSION + "\n" + HexFormat.of().formatHex(digest.digest()) + "\n").getBytes(UTF_8);
  }
}
