package dev.gangway.internal.napi.abi;

import dev.gangway.internal.platform.Memory;

/** Stores through out-parameters that may be NULL. */
public final class Out {
  private Out() {}

  /** Stores a pointer, a {@code size_t} or a 64-bit integer. */
  public static void word(long pointer, long value) {
    if (pointer != 0) {
      Memory.putLong(pointer, value);
    }
  }

  public static void bool(long pointer, boolean value) {
    if (pointer != 0) {
      Memory.putBoolean(pointer, value);
    }
  }
}
