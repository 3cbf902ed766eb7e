package dev.gangway.internal.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path out;

  private void generate(String packageName, String text, String... types) throws BindException {
    SortedMap<String, String> sources = new TreeMap<>();
    Stream.of(types).forEach(type -> sources.put(type + ".java", text));
    new OutputFolder(out, "a", packageName).replace(sources);
  }

  private Path file(String type) {
    return out.resolve("a/" + type + ".java");
  }

  private List<String> types() throws IOException {
    try (Stream<Path> files = Files.list(out.resolve("a"))) {
      return files.map(one -> one.getFileName().toString().replace(".java", "")).sorted().toList();
    }
  }

  @Test
  void replacesAndRemovesOnlyItsOwnFiles() throws Exception {
    generate("tool", "old", "Kept", "Stale");
    generate("other", "old", "Others");
    Files.writeString(file("Mine"), "mine");
    Files.copy(file("Stale"), file("Copy"));
    generate("tool", "new", "Kept");
    assertEquals(List.of("Copy", "Kept", "Mine", "Others"), types());
    assertTrue(Files.readString(file("Kept")).endsWith("new"));
  }

  @Test
  void leavesAnUnchangedFileAlone() throws Exception {
    generate("tool", "same", "Kept");
    Files.setLastModifiedTime(file("Kept"), FileTime.fromMillis(0));
    generate("tool", "same", "Kept");
    assertEquals(FileTime.fromMillis(0), Files.getLastModifiedTime(file("Kept")));
  }

  @Test
  void changesNothingIfAUsersFileIsInTheWay() throws Exception {
    generate("tool", "old", "Stale");
    Files.writeString(file("Mine"), "mine");
    Files.createSymbolicLink(file("Link"), out.resolve("Elsewhere.java"));
    for (String type : List.of("Mine", "MINE", "Link")) {
      BindException refusal =
          assertThrows(BindException.class, () -> generate("tool", "new", "Added", type));
      assertTrue(refusal.getMessage().contains("would be overwritten"), refusal.getMessage());
    }
    assertEquals(List.of("Link", "Mine", "Stale"), types());
    assertEquals("mine", Files.readString(file("Mine")));
  }
}
