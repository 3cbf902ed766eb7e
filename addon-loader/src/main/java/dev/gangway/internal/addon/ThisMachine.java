package dev.gangway.internal.addon;

import dev.gangway.internal.inspection.FileTree;
import dev.gangway.internal.inspection.Target;
import dev.gangway.internal.inspection.addon.AddonException;
import dev.gangway.internal.inspection.addon.ByteSource;
import dev.gangway.internal.inspection.addon.Machine;
import dev.gangway.internal.inspection.addon.SystemLibraries;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.NativeLibraries;
import dev.gangway.internal.platform.Processor;
import java.io.IOException;
import java.util.List;

/** This process, with the files and libraries that it sees. Safe on any thread. */
public final class ThisMachine implements Machine, FileTree {
  public static final Machine INSTANCE = new ThisMachine();

  private final SystemLibraries libraries = new LinkerLibraries();

  private ThisMachine() {}

  @Override
  public Target target() {
    return switch (Processor.current()) {
      case X64 -> Target.X64;
      case ARM64 -> Target.ARM64;
    };
  }

  @Override
  public FileTree files() {
    return this;
  }

  @Override
  public ByteSource open(String path) throws AddonException {
    return FileSource.open(path);
  }

  @Override
  public boolean defines(String symbol) {
    NodeLibraries.load();
    return NativeLibraries.find(symbol) != 0;
  }

  @Override
  public SystemLibraries systemLibraries() {
    NodeLibraries.load();
    return libraries;
  }

  @Override
  public Type type(String path) {
    return switch (NativeFiles.type(path)) {
      case FILE -> Type.FILE;
      case FOLDER -> Type.FOLDER;
      case OTHER -> Type.OTHER;
      case ABSENT -> Type.ABSENT;
    };
  }

  @Override
  public String realPath(String path) throws IOException {
    return NativeFiles.realPath(path);
  }

  @Override
  public List<String> list(String folder) throws IOException {
    return NativeFiles.list(folder);
  }

  @Override
  public byte[] read(String path, int limit) throws IOException {
    return NativeFiles.read(path, limit);
  }
}
