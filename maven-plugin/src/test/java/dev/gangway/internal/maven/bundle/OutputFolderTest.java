package dev.gangway.internal.maven.bundle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.gangway.internal.maven.support.BuildException;
import dev.gangway.internal.maven.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputFolderTest {
  private static List<String> write(Configuration system, String... paths) throws IOException {
    try (FileSystem files = Jimfs.newFileSystem(system)) {
      Path root = files.getPath("out").toAbsolutePath();
      OutputFolder output = new OutputFolder(root);
      for (String path : paths) {
        output.write(path, true, InputStream.nullInputStream());
      }
      return Folders.files(root).stream().map(file -> Folders.relative(root, file)).toList();
    }
  }

  private static void assertRefused(String message, Configuration system, String... paths) {
    String actual = assertThrows(BuildException.class, () -> write(system, paths)).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void namesThatDifferInCaseAreKeptApartOrRefused() throws IOException {
    assertEquals(List.of("A/x", "a/X", "a/x"), write(Configuration.unix(), "A/x", "a/X", "a/x"));
    for (Configuration system : List.of(Configuration.osX(), Configuration.windows())) {
      assertEquals(List.of("@s/a/b.js"), write(system, "@s/a/b.js", "@s/a/b.js"));
      assertRefused("case-sensitive", system, "a/README", "a/readme");
      assertRefused("case-sensitive", system, "Lib/a", "lib/b");
    }
  }

  @Test
  void refusesNamesThatWindowsWouldTakeForSomethingElse() {
    for (String path :
        List.of("D:/x", "a/C:x", "a/x:stream", "a/aux.js", "a/x.", "a/..\\..\\x", "a/x?")) {
      assertRefused("cannot name the file", Configuration.windows(), path);
    }
  }
}
