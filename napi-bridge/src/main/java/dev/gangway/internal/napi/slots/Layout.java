package dev.gangway.internal.napi.slots;

import dev.gangway.internal.platform.napi_value__;

/** What Java derives from the layout of a slot in {@code native/include/layout.h}. */
public final class Layout {
  public static final long SLOT_SIZE = napi_value__.SIZE;
  static final int SLOT_SHIFT = Long.numberOfTrailingZeros(SLOT_SIZE);

  /** The union of a number, a truth value and a pointer. */
  public static final long PAYLOAD = napi_value__.POINTER;

  private Layout() {}

  /** Packs a slot's first eight bytes, so that one little-endian store writes them. */
  public static long header(int type, int form, int flags, int detail, int epoch) {
    return ((long) type << (8 * napi_value__.TYPE))
        | ((long) form << (8 * napi_value__.FORM))
        | ((long) flags << (8 * napi_value__.FLAGS))
        | ((long) detail << (8 * napi_value__.DETAIL))
        | ((long) epoch << (8 * napi_value__.EPOCH));
  }
}
