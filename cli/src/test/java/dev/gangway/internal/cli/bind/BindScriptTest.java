package dev.gangway.internal.cli.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindScriptTest {
  @ParameterizedTest
  @CsvSource({
    "bind, '', false, true",
    "bind.js, '', false, true",
    "bind.json, '', false, true",
    "bind.node, '', false, true",
    "bind/index.js, '', false, true",
    "bind/package.json, '{\"main\": \"start.js\"}', false, true",
    "bind.ts, '', true, true",
    "bind.ts, '', false, false",
    "bind.mjs, '', false, false",
    "binding.js, '', true, false",
    "bind.js/other.js, '', false, false",
    "bind/Generated.java, '', true, false",
    "bind/package.json, '{}', false, false"
  })
  void findsWhatNodeWouldRun(
      String file, String content, boolean mayPreload, boolean expected, @TempDir Path folder)
      throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), content);
    assertEquals(expected, BindScript.isIn(folder, mayPreload));
  }
}
