package dev.gangway.internal.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gangway.internal.maven.support.Digests;
import dev.gangway.internal.maven.support.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project and a registry of its own. It sees none of the machine's npm settings. */
@Timeout(300)
abstract class ProjectFixture {
  @TempDir Path folder;

  final List<String> log = new CopyOnWriteArrayList<>();
  final Map<String, String> environment = new HashMap<>();
  final JsonObject entries = new JsonObject();
  MockServer registry;
  BundleMojo bundle;
  Path node;
  Path output;

  @BeforeEach
  void createProject() throws IOException {
    registry = MockServer.plain();
    node = Files.createDirectories(folder.resolve("node"));
    output = folder.resolve("target/classes/node-app");
    environment.put("HOME", folder.resolve("home").toString());
    write("home/.npmrc", "registry=" + registry.url() + "\nfetch-retry-mintimeout=0");
    bundle = newBundle("target");
  }

  @AfterEach
  void stopRegistry() {
    registry.close();
  }

  BundleMojo newBundle(String target) {
    BundleMojo mojo = configure(new BundleMojo(), target);
    mojo.resourceFolder = "node-app";
    return mojo;
  }

  <T extends PackagesMojo> T configure(T mojo, String target) {
    mojo.project = new MavenProject();
    mojo.project.getBuild().setDirectory(folder.resolve(target).toString());
    mojo.project.getBuild().setOutputDirectory(folder.resolve(target + "/classes").toString());
    mojo.nodeDirectory = node.toFile();
    mojo.cacheDirectory = folder.resolve("cache").toFile();
    mojo.platforms = List.of("linux-x64");
    mojo.maxPackageMegabytes = 1;
    mojo.maxPackageFiles = 50;
    mojo.pluginArtifacts = List.of();
    mojo.environment = environment;
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }

          @Override
          public void warn(CharSequence line) {
            log.add(line.toString());
          }
        });
    return mojo;
  }

  Path write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  /** Takes members in lenient JSON, without the braces. */
  static JsonObject json(String members) {
    return JsonParser.parseString("{" + members + "}").getAsJsonObject();
  }

  /**
   * Puts version 1.0.0 of a package in the registry and the lock file, and returns its archive.
   *
   * @param location below node_modules
   * @param fields of both its package.json and its entry
   * @param files each path in the package, then that file's bytes as Latin-1
   */
  byte[] publish(String location, String fields, String... files) throws IOException {
    JsonObject entry = json(fields);
    if (!entry.has("version")) {
      entry.addProperty("version", "1.0.0");
    }
    JsonObject manifest = entry.deepCopy();
    if (!manifest.has("name")) {
      manifest.addProperty("name", location.replaceFirst(".*node_modules/", ""));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = tar(bytes)) {
      add(tar, "package/package.json", manifest.toString());
      for (int i = 0; i < files.length; i += 2) {
        add(tar, "package/" + files[i], files[i + 1]);
      }
    }
    String name = manifest.get("name").getAsString();
    String file = name.replaceFirst(".*/", "") + "-" + entry.get("version").getAsString() + ".tgz";
    registry.serve("/" + name + "/-/" + file, bytes.toByteArray());
    entry.addProperty("integrity", integrity(bytes.toByteArray()));
    entries.add("node_modules/" + location, entry);
    return bytes.toByteArray();
  }

  JsonObject entry(String location) {
    return entries.getAsJsonObject("node_modules/" + location);
  }

  static TarArchiveOutputStream tar(ByteArrayOutputStream bytes) throws IOException {
    TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes));
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    return tar;
  }

  static void add(TarArchiveOutputStream tar, String name, String content) throws IOException {
    TarArchiveEntry entry = new TarArchiveEntry(name, true);
    entry.setSize(content.length());
    entry.setMode(content.startsWith("#!") ? 0755 : 0644);
    tar.putArchiveEntry(entry);
    tar.write(content.getBytes(ISO_8859_1));
    tar.closeArchiveEntry();
  }

  static String integrity(byte[] archive) {
    return "sha512-"
        + Base64.getEncoder().encodeToString(Digests.create("SHA-512").digest(archive));
  }

  /** Writes a package.json with these fields, and a lock file with the entries so far. */
  void lock(String fields) throws IOException {
    entries.add("", json(fields));
    write("node/package.json", json(fields).toString());
    write("node/package-lock.json", "{\"lockfileVersion\":3,\"packages\":" + entries + "}");
  }

  List<String> bundled() throws IOException {
    return Folders.files(output).stream().map(file -> Folders.relative(output, file)).toList();
  }

  /** The locations of the bundle's packages, below node_modules. */
  List<String> installed() throws IOException {
    return bundled().stream()
        .filter(path -> path.endsWith("/package.json"))
        .map(path -> path.replaceAll("^node_modules/|/package.json$", ""))
        .sorted()
        .toList();
  }

  String assertFails(String... parts) {
    return assertFails(bundle, parts);
  }

  static String assertFails(GangwayMojo mojo, String... parts) {
    String message = assertThrows(MojoFailureException.class, mojo::execute).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
    return message;
  }
}
