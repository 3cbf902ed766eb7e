package dev.gangway.internal.ffi;

/**
 * Gives addon code the locale, signals and children that it has on Node, without changing the
 * application's. docs/process.md has the rules.
 */
public final class Guest {
  private static final NativeFunction ENTER_THREAD = NativeFunction.named("gw_enter_guest_thread");
  private static final NativeFunction OPEN_LIBRARY = NativeFunction.named("gw_open_guest_library");

  private Guest() {}

  /** Prepares the calling thread for addons and for starting children. It cannot be undone. */
  public static void enterThread() {
    ENTER_THREAD.call();
  }

  /** As {@link DynamicLinker#open}, for an addon or a library that addons use. */
  public static long openLibrary(String path, int flags) {
    return DynamicLinker.open(OPEN_LIBRARY, path, flags);
  }
}
