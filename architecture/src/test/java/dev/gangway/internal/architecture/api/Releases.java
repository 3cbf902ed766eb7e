package dev.gangway.internal.architecture.api;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A folder that holds the {@link Stubs} of each release, in a file {@code NAME.api}. */
record Releases(Path folder, Path scratch) {
  static Releases ofProject(Path scratch) {
    return new Releases(Path.of(System.getProperty("gangway.root"), "architecture/api"), scratch);
  }

  /** Returns the stubs by file name. */
  Map<String, String> read() throws IOException {
    Map<String, String> releases = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.api")) {
      for (Path file : files) {
        String stubs = Files.readString(file);
        assertTrue(stubs.startsWith(Stubs.HEADER), file + " must start with " + Stubs.HEADER);
        releases.put(file.getFileName().toString(), stubs);
      }
    }
    return releases;
  }

  void assertKeptBy(Api api) throws IOException {
    for (Map.Entry<String, String> release : read().entrySet()) {
      List<String> breaks = Compatibility.breaks(Api.compile(release.getValue(), scratch), api);
      if (!breaks.isEmpty()) {
        fail(
            "The public API breaks the release in "
                + release.getKey()
                + ". Keep what it had, and give a new interface method a default.\n"
                + String.join("\n", breaks));
      }
    }
  }

  void assertRecorded(Api api) throws IOException, ClassNotFoundException {
    String stubs = Stubs.of(api);
    Map<String, String> releases = read();
    if (!releases.containsValue(stubs)) {
      String recorded = String.join("", releases.values());
      fail(
          "The public API differs from every recorded release. If it is meant to be kept for ever,"
              + " run: scripts/record-api NAME\n"
              + stubs.lines().filter(line -> !recorded.contains(line)).collect(joining("\n")));
    }
  }

  void record(String name, Api api) throws IOException, ClassNotFoundException {
    assertTrue(
        name.matches("\\w[\\w.-]*"),
        "Name the release with letters, digits, dots and hyphens, such as 0.2.0, not: " + name);
    Path file = folder.resolve(name + ".api");
    assertFalse(
        Files.exists(file),
        file + " exists. Choose another name, or delete it if it was never released.");
    assertKeptBy(api);
    String stubs = Stubs.of(api);
    // Stubs that misstate the API would fail every later build.
    Api stubbed = Api.compile(stubs, scratch);
    List<String> errors = Compatibility.breaks(stubbed, api);
    assertTrue(errors.isEmpty(), "Stubs.java cannot write this API yet: " + errors);
    Files.writeString(file, stubs);
  }
}
