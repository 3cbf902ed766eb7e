package dev.gangway.internal.platform;

/** libuv's names and texts for its error numbers. */
public final class UvErrors {
  private static final int CAPACITY = 128;

  private UvErrors() {}

  public static String name(int error) {
    try (Scratch scratch = new Scratch()) {
      return Memory.getString(Uv.uv_err_name_r(error, scratch.allocate(CAPACITY), CAPACITY));
    }
  }

  public static String message(int error) {
    try (Scratch scratch = new Scratch()) {
      return Memory.getString(Uv.uv_strerror_r(error, scratch.allocate(CAPACITY), CAPACITY));
    }
  }
}
