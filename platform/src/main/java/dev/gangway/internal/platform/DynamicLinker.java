package dev.gangway.internal.platform;

import java.lang.foreign.Linker;

/** The system's dynamic linker. Everything that depends on {@code dlopen} is here. */
public final class DynamicLinker {
  public static final int LAZY = 0x1;
  public static final int NOW = 0x2;
  public static final int NO_LOAD = 0x4;
  public static final int GLOBAL = 0x100;

  /** The handle that searches every library opened with {@link #GLOBAL}. */
  public static final long PROCESS = 0;

  private static final NativeFunction DLOPEN = libc("dlopen");
  private static final NativeFunction DLSYM = libc("dlsym");
  private static final NativeFunction DLCLOSE = libc("dlclose");
  private static final NativeFunction DLERROR = libc("dlerror");

  private DynamicLinker() {}

  static NativeFunction libc(String name) {
    return NativeFunction.at(Linker.nativeLinker().defaultLookup().findOrThrow(name).address());
  }

  /** Returns the library's handle, or 0 with the reason in {@link #lastError}. */
  public static long open(String path, int flags) {
    return open(DLOPEN, path, flags);
  }

  static long open(NativeFunction opener, String path, int flags) {
    long name = Memory.newString(path);
    try {
      return opener.call(name, flags);
    } finally {
      Memory.free(name);
    }
  }

  /** Returns the symbol's address, or 0. */
  public static long find(long library, String symbol) {
    long name = Memory.newString(symbol);
    try {
      return DLSYM.call(library, name);
    } finally {
      Memory.free(name);
    }
  }

  public static void close(long library) {
    DLCLOSE.call(library);
  }

  /** Returns why this thread's last call failed. */
  public static String lastError() {
    long message = DLERROR.call();
    return message == 0 ? "the dynamic linker gave no reason" : Memory.getString(message);
  }
}
