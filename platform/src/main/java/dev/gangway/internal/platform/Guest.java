package dev.gangway.internal.platform;

import org.jspecify.annotations.Nullable;

/**
 * Gives addon code the locale, signals and children that it has on Node, without changing the
 * application's. docs/process.md has the rules.
 */
public final class Guest {
  public static final String POOL_SIZE = "UV_THREADPOOL_SIZE";

  private Guest() {}

  /** Prepares the calling thread for addons and for starting children. It cannot be undone. */
  public static void enterThread() {
    Gw.gw_enter_guest_thread();
  }

  /** Gives libuv {@link #POOL_SIZE} as a runtime has it, in case this thread starts the pool. */
  public static void suggestPoolSize(@Nullable String size) {
    Gw.gw_suggest_pool_size(size);
  }

  /** As {@link DynamicLinker#open}, for an addon or a library that addons use. */
  public static long openLibrary(String path, int flags) {
    return Gw.gw_open_guest_library(path, flags);
  }
}
