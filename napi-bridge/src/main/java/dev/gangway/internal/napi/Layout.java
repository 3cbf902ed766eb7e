package dev.gangway.internal.napi;

import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.layouts.gw_runtime;
import dev.gangway.internal.platform.layouts.napi_callback_info__;
import dev.gangway.internal.platform.layouts.napi_value__;

/** The offsets and constants of {@code native/include/layout.h}, as compile-time constants. */
final class Layout {
  static final long SLOT_SIZE = napi_value__.SIZE;
  static final int SLOT_SHIFT = Long.numberOfTrailingZeros(SLOT_SIZE);
  static final long TYPE = napi_value__.TYPE;
  static final long FORM = napi_value__.FORM;
  static final long FLAGS = napi_value__.FLAGS;
  static final long DETAIL = napi_value__.DETAIL;
  static final long EPOCH = napi_value__.EPOCH;
  static final long PAYLOAD = napi_value__.POINTER;
  static final long LENGTH = napi_value__.LENGTH;
  static final long OFFSET = napi_value__.OFFSET;

  static final long FRAME_ARGC = napi_callback_info__.ARGC;
  static final long FRAME_DATA = napi_callback_info__.DATA;
  static final long FRAME_NEW_TARGET = napi_callback_info__.NEW_TARGET;

  static final long RUNTIME_TOP = gw_runtime.TOP;
  static final long RUNTIME_EPOCH = gw_runtime.EPOCH;
  static final long RUNTIME_ITEM = gw_runtime.ITEM;
  static final long RUNTIME_CHANGED_COUNT = gw_runtime.CHANGED_COUNT;

  static final int UNDEFINED = Napi.napi_undefined;
  static final int NULL = Napi.napi_null;
  static final int BOOLEAN = Napi.napi_boolean;
  static final int NUMBER = Napi.napi_number;
  static final int STRING = Napi.napi_string;
  static final int OBJECT = Napi.napi_object;
  static final int FUNCTION = Napi.napi_function;

  static final int PLAIN = Napi.GW_PLAIN;
  static final int ASCII = Napi.GW_ASCII;
  static final int UTF8 = Napi.GW_UTF8;
  static final int ARRAY = Napi.GW_ARRAY;
  static final int TYPED_ARRAY = Napi.GW_TYPED_ARRAY;

  static final int IN_JAVA = Napi.GW_IN_JAVA;
  static final int WRAP_KNOWN = Napi.GW_WRAP_KNOWN;
  static final int WRAPPED = Napi.GW_WRAPPED;
  static final int TAGGED = Napi.GW_TAGGED;
  static final int LENT = Napi.GW_LENT;
  static final int BUFFER_OF = Napi.GW_BUFFER_OF;
  static final int VIEWS_SHARED = Napi.GW_VIEWS_SHARED;

  static final int TEXT_LIMIT = Napi.GW_TEXT_LIMIT;
  static final long CALL_FAILED = Napi.GW_CALL_FAILED;
  static final long STACK_EXHAUSTED = Napi.GW_STACK_EXHAUSTED;

  private Layout() {}

  /** Packs a slot's first eight bytes, so that one little-endian store writes them. */
  static long header(int type, int form, int flags, int detail, int epoch) {
    return ((long) type << (8 * TYPE))
        | ((long) form << (8 * FORM))
        | ((long) flags << (8 * FLAGS))
        | ((long) detail << (8 * DETAIL))
        | ((long) epoch << (8 * EPOCH));
  }
}
