package dev.gangway.internal.platform;

import org.jspecify.annotations.Nullable;

/** The system's dynamic linker. Everything that depends on {@code dlopen} is here. */
public final class DynamicLinker {
  public static final int LAZY = Dl.RTLD_LAZY;
  public static final int NOW = Dl.RTLD_NOW;
  public static final int NO_LOAD = Dl.RTLD_NOLOAD;
  public static final int GLOBAL = Dl.RTLD_GLOBAL;

  /** The handle that searches every library opened with {@link #GLOBAL}. */
  public static final long PROCESS = 0;

  static {
    // Finding dlerror after a failure would clear the message.
    Dl.dlerror();
  }

  private DynamicLinker() {}

  /** Returns the library's handle, or 0 with the reason in {@link #lastError}. */
  public static long open(String path, int flags) {
    return Dl.dlopen(path, flags);
  }

  /** Returns the symbol's address, or 0. */
  public static long find(long library, String symbol) {
    return Dl.dlsym(library, symbol);
  }

  /** Returns the file of the library that is loaded under this name. Loads nothing. */
  public static @Nullable String loadedFile(String name) {
    long library = open(name, LAZY | NO_LOAD);
    if (library == 0) {
      return null;
    }
    try (Scratch scratch = new Scratch()) {
      long map = scratch.allocate(Long.BYTES);
      return Dl.dlinfo(library, Dl.RTLD_DI_LINKMAP, map) == 0
          ? Memory.getString(link_map.l_name(Memory.getLong(map)))
          : null;
    } finally {
      Dl.dlclose(library);
    }
  }

  /** Returns why this thread's last call failed. */
  public static String lastError() {
    long message = Dl.dlerror();
    return message == 0 ? "the dynamic linker gave no reason" : Memory.getString(message);
  }
}
