package dev.gangway.internal.bundled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledPackagesTest {
  @TempDir Path folder;

  public interface Anchor {}

  /** Unpacks `app` from a jar with these files and no folder entries. */
  private Path unpack(Map<String, String> files) throws IOException {
    Path jar = Files.createTempFile(folder, "app", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (var file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Object anchor =
          Proxy.newProxyInstance(loader, new Class<?>[] {Anchor.class}, (_, _, _) -> null);
      return BundledPackages.locate(anchor.getClass(), "/app/", folder.resolve("cache"));
    }
  }

  private static Map<String, String> app(String code) {
    return Map.of(
        "app/package.json",
        "{}",
        "app/node_modules/é a/index.js",
        code,
        "app/node_modules/tool",
        "#!/bin/sh",
        "other.txt",
        "");
  }

  @Test
  void equalContentSharesOnePrivateFolder() throws IOException {
    Path first = unpack(app("1"));
    Path file = Path.of(first.toUri().resolve("node_modules/%C3%A9%20a/index.js"));
    Object inode = Files.getAttribute(file, "unix:ino");
    assertEquals(first, unpack(app("1")));
    assertEquals(inode, Files.getAttribute(file, "unix:ino"));
    assertNotEquals(first, unpack(app("2")));
    assertEquals("1", Files.readString(file));
    assertFalse(Files.exists(first.resolve("other.txt")));
    assertEquals("packages-v1", first.getParent().getFileName().toString());
    assertEquals(
        "rwx------",
        PosixFilePermissions.toString(Files.getPosixFilePermissions(first.getParent())));
    assertEquals(
        "rwx------",
        PosixFilePermissions.toString(
            Files.getPosixFilePermissions(first.resolve("node_modules/tool"))));
  }

  @Test
  void racingUnpackersAgreeAndLeaveNothingBehind() throws Exception {
    List<Future<Path>> results;
    try (var threads = Executors.newFixedThreadPool(6)) {
      Callable<Path> task = () -> unpack(app("1"));
      results = threads.invokeAll(Collections.nCopies(6, task));
    }
    Path root = results.getFirst().get();
    for (Future<Path> result : results) {
      assertEquals(root, result.get());
    }
    try (Stream<Path> entries = Files.list(root.getParent())) {
      assertEquals(List.of(root), entries.toList());
    }
  }

  @Test
  void aThinnedCopyIsRepairedAndKeepsWhatWasAdded() throws IOException {
    Path root = unpack(app("1"));
    Files.delete(root.resolve("node_modules/é a/index.js"));
    Files.writeString(root.resolve("data.db"), "rows");
    assertEquals("1", Files.readString(unpack(app("1")).resolve("node_modules/é a/index.js")));
    assertEquals("rows", Files.readString(root.resolve("data.db")));
  }

  @Test
  void refusesWhatItCannotTrust() throws IOException {
    assertRefused("points outside", Map.of("app/package.json", "{}", "app/../../escaped", ""));
    Files.setPosixFilePermissions(
        folder.resolve("cache/packages-v1"), PosixFilePermissions.fromString("rwxrwxrwx"));
    assertRefused("is open to other users", app("1"));
    assertThrows(
        IllegalArgumentException.class, () -> unpack(Map.of("elsewhere/package.json", "{}")));
  }

  private void assertRefused(String reason, Map<String, String> files) {
    String message = assertThrows(UncheckedIOException.class, () -> unpack(files)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
