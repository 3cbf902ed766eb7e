package dev.gangway.internal.platform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeFilesTest {
  @TempDir Path folder;

  @Test
  void readsUpToTheLimitAndNoFurther() throws IOException {
    byte[] bytes = new byte[200_000];
    new Random(1).nextBytes(bytes);
    String file = Files.write(folder.resolve("a"), bytes).toString();
    assertArrayEquals(bytes, NativeFiles.readToEnd(file, bytes.length));
    for (String longer : List.of(file, "/dev/zero")) {
      var failure =
          assertThrows(
              NativeFiles.Failure.class, () -> NativeFiles.readToEnd(longer, bytes.length - 1));
      assertEquals(Uv.UV_EFBIG, failure.code());
    }
  }

  @Test
  void aNameWithANulReachesNoFile() throws IOException {
    String file = Files.createFile(folder.resolve("a")).toString();
    assertEquals(NativeFiles.Type.FILE, NativeFiles.type(file));
    assertEquals(NativeFiles.Type.ABSENT, NativeFiles.type(file + "\0b"));
    assertThrows(NativeFiles.Failure.class, () -> NativeFiles.open(file + "\0b"));
  }

  @Test
  void passesDoublesAmongIntegers() throws IOException {
    Path file = Files.createFile(folder.resolve("a"));
    try (Scratch scratch = new Scratch();
        FsRequest request = FsRequest.blocking(scratch)) {
      assertEquals(0, Uv.uv_fs_utime(0, request.address(), file.toString(), 1, 2.5, 0));
    }
    assertEquals(2500, Files.getLastModifiedTime(file).toMillis());
  }
}
