package dev.gangway.internal.platform;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Puts libuv and Gangway's native library in the process's global scope, where addons look. */
public final class NativeLibraries {
  /** Names a folder that holds the libraries, to use in place of the copies in the jar. */
  private static final String FOLDER_PROPERTY = "gangway.native.dir";

  private static final List<String> LIBRARIES = List.of("libuv.so.1", "libgangway.so");

  private static volatile boolean loaded;

  private NativeLibraries() {}

  /** Loads the libraries unless they are loaded. Safe on any thread. */
  public static void load() {
    if (loaded) {
      return;
    }
    String platform = platform();
    // An interned string is a lock that copies of this class in other class loaders share.
    synchronized (FOLDER_PROPERTY.intern()) {
      try {
        LIBRARIES.forEach(name -> open(platform, name));
      } catch (ExceptionInInitializerError e) {
        throw new IllegalStateException(
            "Gangway cannot call native code. Start Java with --enable-native-access=ALL-UNNAMED"
                + " and without --sun-misc-unsafe-memory-access=deny.",
            e.getCause());
      }
      loaded = true;
    }
  }

  /** Returns the address of a symbol in the global scope, or 0. */
  public static long find(String symbol) {
    load();
    return DynamicLinker.find(DynamicLinker.PROCESS, symbol);
  }

  /** Fills a folder that another JVM can name with {@code -Dgangway.native.dir}. */
  public static void copyTo(Path folder) throws IOException {
    for (String name : LIBRARIES) {
      copy(platform(), name, folder.resolve(name).toString());
    }
  }

  private static String platform() {
    String processor = Processor.current().nodeName();
    if (!Built.PROCESSORS.contains(processor)) {
      throw new UnsupportedPlatformException(
          "These Gangway jars were built for Linux "
              + Built.PROCESSORS
              + " alone, and this is Linux "
              + processor
              + ". Build them with scripts/build --all-platforms.");
    }
    return "linux-" + processor;
  }

  private static void open(String platform, String name) {
    int flags = DynamicLinker.NOW | DynamicLinker.GLOBAL;
    if (DynamicLinker.open(name, flags | DynamicLinker.NO_LOAD) != 0) {
      return;
    }
    String folder = System.getProperty(FOLDER_PROPERTY);
    String path = folder != null ? folder + "/" + name : copyToMemoryFile(platform, name);
    if (DynamicLinker.open(path, flags) == 0) {
      String reason = DynamicLinker.lastError();
      String refusal = Glibc.refusal(Glibc.runningVersion(), Built.glibcFloor());
      if (refusal != null) {
        throw new UnsupportedPlatformException(refusal);
      }
      throw failure(name, reason);
    }
  }

  /**
   * A memory file needs no writable or executable folder. Its descriptor stays open, because the
   * linker would take a later library with the same number for this one.
   */
  private static String copyToMemoryFile(String platform, String name) {
    int descriptor = Libc.memfd_create(name, Libc.MFD_CLOEXEC);
    if (descriptor < 0) {
      throw failure(name, "memfd_create failed");
    }
    String path = "/proc/self/fd/" + descriptor;
    try {
      copy(platform, name, path);
    } catch (IOException e) {
      throw failure(name, e.toString());
    }
    return path;
  }

  private static void copy(String platform, String name, String path) throws IOException {
    try (InputStream in = NativeLibraries.class.getResourceAsStream(platform + "/" + name);
        OutputStream out = new FileOutputStream(path)) {
      if (in == null) {
        throw failure(name, "it is missing from the jar");
      }
      in.transferTo(out);
    }
  }

  private static UnsatisfiedLinkError failure(String name, String reason) {
    return new UnsatisfiedLinkError(
        "Gangway cannot load "
            + name
            + ": "
            + reason
            + ". Copy "
            + String.join(" and ", LIBRARIES)
            + " from the gangway-platform jar to a folder, and name it with -D"
            + FOLDER_PROPERTY
            + ".");
  }
}
