package dev.gangway.internal.bundled;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.platform.Libc;
import dev.gangway.internal.platform.Utf8Paths;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a root folder on the class path, and unpacks it if it is in a jar.
 *
 * <p>The cache holds one folder for each content, under a folder that names the layout's version. A
 * folder appears by a rename, so another process sees all of it or nothing.
 */
public final class BundledPackages {
  private static final String LAYOUT_VERSION = "packages-v1";
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");
  private static final int KEY_BYTES = 16;

  private final JarFile jar;

  /** The files below the root, by relative path. */
  private final Map<String, JarEntry> files = new TreeMap<>();

  private BundledPackages(JarFile jar, String prefix) {
    this.jar = jar;
    jar.stream()
        .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
        .forEach(entry -> files.put(entry.getName().substring(prefix.length()), entry));
  }

  /** Returns a real folder with the resources under {@code folder}. */
  public static Path locate(Class<?> anchor, String folder, @Nullable Path cache) {
    String prefix =
        Stream.of(folder.split("/"))
            .filter(part -> !part.isEmpty())
            .map(part -> part + "/")
            .reduce("", String::concat);
    ClassLoader loader =
        Objects.requireNonNullElseGet(anchor.getClassLoader(), ClassLoader::getSystemClassLoader);
    // A jar need not list its folders, so a file is the surer thing to find.
    for (String landmark : List.of("package.json", "node_modules/")) {
      URL url = loader.getResource(prefix + landmark);
      if (url != null) {
        try {
          return locate(url, landmark, cache == null ? defaultCache() : cache);
        } catch (IOException | URISyntaxException e) {
          throw new UncheckedIOException(
              "Cannot unpack "
                  + url
                  + ": "
                  + e
                  + ". Name a private, writable folder with cacheDirectory().",
              e instanceof IOException io ? io : new IOException(e));
        }
      }
    }
    throw new IllegalArgumentException(
        "Neither "
            + prefix
            + "package.json nor "
            + prefix
            + "node_modules is on the class path of "
            + anchor.getName()
            + ". Add the folder to the application's resources.");
  }

  private static Path locate(URL landmarkUrl, String landmark, Path cache)
      throws IOException, URISyntaxException {
    if (landmarkUrl.getProtocol().equals("file")) {
      return Objects.requireNonNull(Path.of(landmarkUrl.toURI()).getParent());
    }
    if (!(landmarkUrl.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("it is in neither a folder nor a jar");
    }
    // A cached jar is shared with its class loader, and must not be closed.
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      String entry = connection.getEntryName();
      String prefix = entry.substring(0, entry.lastIndexOf(landmark.replace("/", "")));
      return new BundledPackages(jar, prefix)
          .unpackOnce(privateFolder(cache.resolve(LAYOUT_VERSION)));
    }
  }

  private static Path defaultCache() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"), "gangway-" + userId());
    try {
      String configured = System.getenv("XDG_CACHE_HOME");
      if (configured != null && configured.startsWith("/")) {
        return Path.of(configured, "gangway");
      }
      Path home = Path.of(System.getProperty("user.home"));
      return home.isAbsolute() && Files.isWritable(home)
          ? home.resolve(".cache/gangway")
          : temporary;
    } catch (InvalidPathException garbledByTheLocale) {
      return temporary;
    }
  }

  private static int userId() {
    return Libc.geteuid();
  }

  /** Whoever can write to the cache can run code in this process. */
  private static Path privateFolder(Path folder) throws IOException {
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    Path real = folder.toRealPath();
    if (!Files.getAttribute(real, "unix:uid").equals(userId())) {
      throw new IOException(real + " belongs to another user");
    } else if (!PRIVATE.containsAll(Files.getPosixFilePermissions(real))) {
      throw new IOException(real + " is open to other users");
    }
    return real;
  }

  private Path unpackOnce(Path cache) throws IOException {
    Path target = cache.resolve(key());
    if (isIntact(target)) {
      return target;
    }
    Path staging = Files.createTempDirectory(cache, "unpacking-");
    try {
      for (Map.Entry<String, JarEntry> file : files.entrySet()) {
        unpack(file.getValue(), inside(staging, file.getKey()));
      }
      publish(staging, target);
    } finally {
      deleteTree(staging);
    }
    return target;
  }

  private void publish(Path staging, Path target) throws IOException {
    try {
      Files.move(staging, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException taken) {
      // Another process was first, or a cleaner has thinned an old copy, which may still be in use.
      for (Map.Entry<String, JarEntry> file : files.entrySet()) {
        Path place = inside(target, file.getKey());
        if (!isIntact(place, file.getValue())) {
          Files.createDirectories(place.getParent());
          Files.move(inside(staging, file.getKey()), place, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    }
  }

  /** From the jar's index alone, so that a start does not read every package. */
  private String key() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      files.forEach(
          (name, entry) ->
              digest.update(
                  (name + "\0" + entry.getSize() + "\0" + entry.getCrc() + "\0").getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private boolean isIntact(Path folder) throws IOException {
    for (Map.Entry<String, JarEntry> file : files.entrySet()) {
      if (!isIntact(inside(folder, file.getKey()), file.getValue())) {
        return false;
      }
    }
    return Files.isDirectory(folder);
  }

  private static boolean isIntact(Path file, JarEntry entry) throws IOException {
    return Files.isRegularFile(file) && Files.size(file) == entry.getSize();
  }

  private static Path inside(Path folder, String name) throws IOException {
    Path path = Utf8Paths.resolve(folder, name).normalize();
    if (!path.startsWith(folder)) {
      throw new IOException("the jar's entry " + name + " points outside its folder");
    }
    return path;
  }

  private void unpack(JarEntry entry, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (InputStream in = jar.getInputStream(entry);
        OutputStream out = Files.newOutputStream(file)) {
      byte[] start = in.readNBytes(4);
      out.write(start);
      in.transferTo(out);
      // A jar keeps no modes, and some packages start a program of their own.
      String magic = new String(start, ISO_8859_1);
      if (magic.equals("\177ELF") || magic.startsWith("#!")) {
        Files.setPosixFilePermissions(file, PRIVATE);
      }
    }
  }

  private static void deleteTree(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.toList().reversed()) {
          Files.delete(path);
        }
      }
    }
  }
}
