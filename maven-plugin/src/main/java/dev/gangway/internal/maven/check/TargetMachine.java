package dev.gangway.internal.maven.check;

import dev.gangway.internal.inspection.FileTree;
import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.inspection.addon.HostSymbols;
import dev.gangway.internal.inspection.addon.Machine;
import dev.gangway.internal.inspection.addon.Problem;
import dev.gangway.internal.inspection.addon.SharedObject;
import dev.gangway.internal.inspection.addon.SystemLibraries;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a build knows of the machine that will run it: the bundle, and Gangway's own libraries. */
final class TargetMachine implements Machine {
  private static final String LIBRARY_FOLDER = "dev/gangway/internal/platform/linux-";

  private final BundleFiles files;
  private final Target target;
  private final List<SharedObject> hostLibraries = new ArrayList<>();

  TargetMachine(BundleFiles files, Target target) {
    this.files = files;
    this.target = target;
  }

  /** Reads the target's libraries from gangway-platform, and tells whether it has them. */
  boolean readHostLibraries(Path jarOrFolder) throws IOException {
    if (Files.isDirectory(jarOrFolder)) {
      return readHostLibrariesIn(jarOrFolder);
    }
    try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
      return readHostLibrariesIn(jar.getPath("/"));
    }
  }

  private boolean readHostLibrariesIn(Path root) throws IOException {
    for (String name : List.of("libgangway.so", "libuv.so.1")) {
      Path file = root.resolve(LIBRARY_FOLDER + target.nodeName()).resolve(name);
      if (!Files.exists(file)) {
        return false;
      }
      ByteSource bytes = ByteSource.of(Files.readAllBytes(file));
      try {
        hostLibraries.add(SharedObject.read(name, bytes, target));
      } catch (AddonException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    return true;
  }

  @Override
  public Target target() {
    return target;
  }

  @Override
  public FileTree files() {
    return files;
  }

  @Override
  public ByteSource open(String path) throws AddonException {
    try {
      return new ChannelSource(Files.newByteChannel(files.locate(path)));
    } catch (IOException e) {
      throw new AddonException(path, Problem.unreadable(e));
    }
  }

  @Override
  public boolean defines(String symbol) throws AddonException {
    for (SharedObject library : hostLibraries) {
      if (library.exports(symbol)) {
        return true;
      }
    }
    return hostLibraries.isEmpty() && HostSymbols.isOfHost(symbol);
  }

  @Override
  public @Nullable SystemLibraries systemLibraries() {
    return null;
  }
}
