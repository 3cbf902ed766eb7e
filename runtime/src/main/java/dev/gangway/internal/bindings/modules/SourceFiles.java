package dev.gangway.internal.bindings.modules;

import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.platform.NativeFiles;
import dev.gangway.internal.platform.Uv;
import org.jspecify.annotations.Nullable;

/** Files as the module loaders see them. */
final class SourceFiles {
  private static final int MISSING = 0;
  private static final int FILE = 1;
  private static final int DIRECTORY = 2;

  /** The engine's longest string. An endless file, such as /dev/zero, stops here. */
  private static final int MAX_SIZE = Engines.STRING_LENGTH_LIMIT;

  private SourceFiles() {}

  static int kindOf(String path) {
    return switch (NativeFiles.type(path)) {
      case ABSENT -> MISSING;
      case FOLDER -> DIRECTORY;
      case FILE, OTHER -> FILE;
    };
  }

  static @Nullable String realPath(String path) {
    try {
      return NativeFiles.realPath(path);
    } catch (NativeFiles.Failure unreachable) {
      return null;
    }
  }

  /** Returns the file's bytes, or libuv's error number. */
  static Object read(String path) {
    try {
      return path.indexOf('\0') >= 0 ? Uv.UV_ENOENT : NativeFiles.readToEnd(path, MAX_SIZE);
    } catch (NativeFiles.Failure failure) {
      if (failure.code() == Uv.UV_EFBIG) {
        throw Thrown.error(
            "ERR_STRING_TOO_LONG", path + " is too large to load: over " + MAX_SIZE + " bytes");
      }
      return failure.code();
    }
  }
}
