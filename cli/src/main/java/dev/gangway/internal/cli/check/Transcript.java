package dev.gangway.internal.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A run's standard output followed by "exit N", which is also the content of an expectation file.
 *
 * @param bytes one char for each byte, so that output which is not UTF-8 is compared exactly
 */
record Transcript(String bytes) {
  private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

  private static final Pattern ENDING = Pattern.compile("exit (\\d{1,3})\n\\z");

  static Transcript of(String stdoutBytes, int status) {
    return new Transcript(stdoutBytes + ending(status));
  }

  static Transcript read(Path file) throws IOException {
    return new Transcript(Files.readString(file, ISO_8859_1));
  }

  /** Replaces the file in one step, so that an interrupted update loses no expectation. */
  void write(Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = target.resolveSibling(target.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.writeString(draft, bytes, ISO_8859_1);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Returns nothing for a file that does not end as a transcript does. */
  OptionalInt status() {
    Matcher ending = ENDING.matcher(asRecorded().bytes);
    return ending.find() ? OptionalInt.of(Integer.parseInt(ending.group(1))) : OptionalInt.empty();
  }

  boolean endsWithStatus(int status) {
    return status().equals(OptionalInt.of(status));
  }

  /** Tells whether this expectation, however an editor has saved it, describes a run. */
  boolean accepts(Transcript actual) {
    return equals(actual) || asRecorded().equals(comparable(actual));
  }

  String differenceFrom(Transcript actual) {
    return LineDiff.between(asRecorded().bytes, comparable(actual).bytes);
  }

  /** Once a file's line ends have been converted, it cannot say which kind the script printed. */
  private Transcript comparable(Transcript actual) {
    return hasOnlyCrLf(withoutMark()) ? new Transcript(actual.bytes.replace("\r\n", "\n")) : actual;
  }

  private Transcript asRecorded() {
    String text = withoutMark();
    if (hasOnlyCrLf(text)) {
      text = text.replace("\r\n", "\n");
    }
    return new Transcript(text.stripTrailing() + "\n");
  }

  private String withoutMark() {
    if (bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")) {
      return new String(new String(bytes.getBytes(ISO_8859_1), UTF_16).getBytes(UTF_8), ISO_8859_1);
    }
    return bytes.startsWith(UTF_8_MARK) ? bytes.substring(UTF_8_MARK.length()) : bytes;
  }

  private static boolean hasOnlyCrLf(String text) {
    return text.contains("\r\n") && !text.replace("\r\n", "").contains("\n");
  }

  private static String ending(int status) {
    return "exit " + status + "\n";
  }
}
