package dev.gangway.internal.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentsTest extends ProjectFixture {
  private static final String UP_TO_DATE = "node-app is up to date";

  private interface Entries {
    void addTo(TarArchiveOutputStream tar) throws IOException;
  }

  private void lockArchive(Entries content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = tar(bytes)) {
      content.addTo(tar);
    }
    lockArchive(bytes.toByteArray());
  }

  private void lockArchive(byte[] archive) throws IOException {
    registry.serve("/a/-/a-1.0.0.tgz", archive);
    entries.add("node_modules/a", json("version:'1.0.0', integrity:'" + integrity(archive) + "'"));
    lock("dependencies:{a:'1'}");
  }

  @Test
  void takesTheApplicationsFilesButNoSecretAndNoLocalPackage() throws Exception {
    publish("a", "scripts:{postinstall:'touch ran'}", ".npmrc", "secret", "bin/tool", "#!/bin/sh");
    lock("dependencies:{a:'" + registry.url().replace("//", "//me:secret@") + "a.tgz'}");
    environment.put("npm_config_globalconfig", "ci.conf");
    for (String path :
        List.of(".npmrc", "lib/.NPMRC", "ci.conf", "node_modules/mine/index.js", ".git/config")) {
      write("node/" + path, "; secret");
    }
    write("node/.browserslistrc", "");
    Files.createSymbolicLink(node.resolve("lib/glue.js"), write("shared.js", "glue"));
    bundle.execute();
    assertEquals(
        List.of(
            ".browserslistrc",
            "lib/glue.js",
            "node_modules/a/bin/tool",
            "node_modules/a/package.json",
            "package.json"),
        bundled());
    assertFalse(Files.readString(output.resolve("package.json")).contains("secret"));
    assertFalse(Files.isSymbolicLink(output.resolve("lib/glue.js")));
    assertTrue(Files.isExecutable(output.resolve("node_modules/a/bin/tool")));
    assertFalse(Files.isExecutable(output.resolve("node_modules/a/package.json")));
  }

  @Test
  void doesNothingUntilAnInputOrTheOutputChanges() throws Exception {
    publish("a", "");
    publish("b", "");
    lock("dependencies:{a:'1', b:'1'}");
    Path script = write("node/glue.js", "1");
    bundle.execute();
    Files.setLastModifiedTime(output.resolve("glue.js"), FileTime.fromMillis(0));
    bundle.execute();
    assertTrue(log.remove(UP_TO_DATE));

    Files.writeString(script, "2");
    bundle.execute();
    assertEquals("2", Files.readString(output.resolve("glue.js")));
    Files.delete(output.resolve("node_modules/b/package.json"));
    bundle.execute();
    assertEquals(List.of("a", "b"), installed());
    Files.delete(script);
    lock("dependencies:{a:'1'}");
    bundle.execute();
    assertEquals(List.of("node_modules/a/package.json", "package.json"), bundled());
    assertFalse(log.contains(UP_TO_DATE));
    assertEquals(2, registry.requests.size());
  }

  @Test
  void emptiesNoFolderButItsOwn() throws Exception {
    lock("");
    Path other = write("target/classes/com/App.class", "");
    bundle.resourceFolder = "com";
    assertFails("holds other files");
    for (String name : List.of("..", "", "/com", "a/../..")) {
      bundle.resourceFolder = name;
      assertFails("<resourceFolder> must be");
    }
    bundle.resourceFolder = "node-app";
    bundle.nodeDirectory = folder.toFile();
    assertFails("overlap");
    assertTrue(Files.exists(other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"package/../../out", "/package/out", "package\\..\\..\\out"})
  void refusesAnEntryThatLeavesItsFolder(String name) throws Exception {
    lockArchive(tar -> add(tar, name, ""));
    assertFails("a@1.0.0 has the entry", "outside its folder");
    assertEquals(List.of("package.json"), bundled());
  }

  @Test
  void skipsLinksAndDevicesAndDropsTheTopFolder() throws Exception {
    lockArchive(
        tar -> {
          for (byte type :
              new byte[] {TarConstants.LF_SYMLINK, TarConstants.LF_LINK, TarConstants.LF_FIFO}) {
            TarArchiveEntry link = new TarArchiveEntry("top/link", type);
            link.setLinkName(node.toString());
            tar.putArchiveEntry(link);
            tar.closeArchiveEntry();
          }
          add(tar, "top/link/file", "first");
          add(tar, "top/./link//file", "second");
        });
    bundle.execute();
    assertEquals(List.of("node_modules/a/link/file", "package.json"), bundled());
    assertEquals("second", Files.readString(output.resolve("node_modules/a/link/file")));
    assertFalse(Files.exists(node.resolve("file")));
  }

  @Test
  void limitsWhatAnArchiveUnpacksTo() throws Exception {
    lockArchive(
        tar -> {
          add(tar, "package/one", "x".repeat(600_000));
          add(tar, "package/two", "x".repeat(600_000));
        });
    assertFails("unpacks to over 1 MiB", "<maxPackageMegabytes>");
    lockArchive(
        tar -> {
          for (int i = 0; i <= bundle.maxPackageFiles; i++) {
            add(tar, "package/" + i, "");
          }
        });
    assertFails("over 50 entries", "<maxPackageFiles>");
    lockArchive(
        tar -> {
          TarArchiveEntry entry = new TarArchiveEntry("package/a");
          entry.addPaxHeader("comment", "x".repeat(2 << 20));
          tar.putArchiveEntry(entry);
          tar.closeArchiveEntry();
        });
    assertFails("a header of over 1 MiB");
    lockArchive(new byte[] {0x1f, (byte) 0x8b, 8});
    assertFails("Cannot unpack a@1.0.0");
  }
}
