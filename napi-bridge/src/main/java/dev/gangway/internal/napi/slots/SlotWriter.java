package dev.gangway.internal.napi.slots;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.array.TypedArray;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSAbstractArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSDateObject;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSPromiseObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSOrdinaryObject;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.objects.External;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import dev.gangway.internal.platform.napi_value__;
import java.nio.ByteBuffer;

/**
 * Fills a slot from a JavaScript value, with what C needs to answer the usual questions about it.
 * Each instance compiles to code for only the kinds of value that it has met.
 *
 * <p>A slot gets the present epoch only together with a complete mirror for its form. Where there
 * can be none, it gets the epoch before, and C asks Java.
 */
public final class SlotWriter extends Node {
  private static final int INT = 1;
  private static final int DOUBLE = 1 << 1;
  private static final int ORDINARY = 1 << 2;
  private static final int STRING = 1 << 3;
  private static final int TYPED_ARRAY = 1 << 4;
  private static final int FUNCTION = 1 << 5;
  private static final int BOOLEAN = 1 << 6;
  private static final int NULLISH = 1 << 7;
  private static final int OTHER = 1 << 8;

  @CompilationFinal private int seen;
  @Child private AsciiWriter ascii = new AsciiWriter();
  @Child private NativeData.Access nativeData = new NativeData.Access();

  /** Fills {@code slot}. A short string's bytes take further slots from the top. */
  public void write(Slots slots, long slot, Object value, boolean mirrorWrap) {
    if ((seen & INT) != 0 && value instanceof Integer number) {
      writeNumber(slot, number);
    } else if ((seen & DOUBLE) != 0 && value instanceof Double number) {
      writeNumber(slot, number);
    } else if ((seen & ORDINARY) != 0 && value instanceof JSOrdinaryObject object) {
      writeObject(slots, slot, object, Napi.napi_object, mirrorWrap);
    } else if ((seen & STRING) != 0 && value instanceof TruffleString string) {
      slots.setObject(slot, string);
      int form = ascii.write(slots, slot, string) ? Napi.GW_ASCII : Napi.GW_PLAIN;
      Memory.putLong(slot, Layout.header(Napi.napi_string, form, Napi.GW_IN_JAVA, 0, 0));
    } else if ((seen & TYPED_ARRAY) != 0 && value instanceof JSTypedArrayObject array) {
      writeTypedArray(slots, slot, array);
    } else if ((seen & FUNCTION) != 0 && value instanceof JSFunctionObject function) {
      writeObject(slots, slot, function, Napi.napi_function, false);
    } else if ((seen & BOOLEAN) != 0 && value instanceof Boolean truth) {
      Memory.putLong(slot, Layout.header(Napi.napi_boolean, Napi.GW_PLAIN, 0, 0, 0));
      Memory.putLong(slot + Layout.PAYLOAD, truth ? 1 : 0);
    } else if ((seen & NULLISH) != 0 && Values.isNullish(value)) {
      int type = Values.isUndefined(value) ? Napi.napi_undefined : Napi.napi_null;
      Memory.putLong(slot, Layout.header(type, Napi.GW_PLAIN, 0, 0, 0));
    } else if ((seen & OTHER) != 0 && kindOf(value) == OTHER) {
      writeOther(slots, slot, value);
    } else {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= kindOf(value);
      write(slots, slot, value, mirrorWrap);
    }
  }

  private static int kindOf(Object value) {
    if (value instanceof Integer) {
      return INT;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof JSOrdinaryObject) {
      return ORDINARY;
    } else if (value instanceof TruffleString) {
      return STRING;
    } else if (value instanceof JSTypedArrayObject) {
      return TYPED_ARRAY;
    } else if (value instanceof JSFunctionObject) {
      return FUNCTION;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    }
    return Values.isNullish(value) ? NULLISH : OTHER;
  }

  private static void writeNumber(long slot, double number) {
    Memory.putLong(slot, Layout.header(Napi.napi_number, Napi.GW_PLAIN, 0, 0, 0));
    Memory.putDouble(slot + Layout.PAYLOAD, number);
  }

  private void writeObject(Slots slots, long slot, JSObject object, int type, boolean mirrorWrap) {
    slots.setObject(slot, object);
    if (!mirrorWrap) {
      Memory.putLong(slot, Layout.header(type, Napi.GW_PLAIN, Napi.GW_IN_JAVA, 0, 0));
      return;
    }
    int flags = Napi.GW_IN_JAVA | Napi.GW_WRAP_KNOWN;
    NativeData data = nativeData.get(object);
    if (data != null) {
      flags |= (data.wrapped ? Napi.GW_WRAPPED : 0) | (data.tagged ? Napi.GW_TAGGED : 0);
      Memory.putLong(slot + Layout.PAYLOAD, data.pointer);
      Memory.putLong(slot + napi_value__.LENGTH, data.tagLower);
      Memory.putLong(slot + napi_value__.OFFSET, data.tagUpper);
    }
    Memory.putLong(slot, Layout.header(type, Napi.GW_PLAIN, flags, 0, slots.epoch()));
  }

  private static void writeTypedArray(Slots slots, long slot, JSTypedArrayObject array) {
    slots.setObject(slot, array);
    TypedArray elements = array.getArrayType();
    boolean mirrored =
        mirrorMemory(
            slot,
            array.getArrayBuffer(),
            array.getByteOffset(),
            (long) array.getLengthFixed() << elements.bytesPerElementShift());
    int type = typeOf(elements.getFactory());
    int epoch = mirrored ? slots.epoch() : slots.epoch() - 1;
    boolean shared = array.getArrayBuffer() instanceof JSArrayBufferObject.Shared;
    int flags = Napi.GW_IN_JAVA | (shared ? Napi.GW_VIEWS_SHARED : 0);
    Memory.putLong(slot, Layout.header(Napi.napi_object, Napi.GW_TYPED_ARRAY, flags, type, epoch));
  }

  /** GraalJS lists its typed arrays in the order of {@code napi_typedarray_type}. */
  @SuppressWarnings("EnumOrdinal")
  private static int typeOf(TypedArrayFactory factory) {
    return factory.ordinal();
  }

  /** Returns false for a resizable or detached buffer, about which C then asks Java. */
  private static boolean mirrorMemory(
      long slot, JSArrayBufferObject buffer, int offset, long length) {
    ByteBuffer storage =
        buffer instanceof JSArrayBufferObject.DirectBase direct && buffer.isFixedLength()
            ? direct.getByteBuffer()
            : null;
    if (storage == null) {
      return false;
    }
    Memory.putLong(slot + Layout.PAYLOAD, Memory.addressOf(storage) + offset);
    Memory.putLong(slot + napi_value__.LENGTH, length);
    Memory.putLong(slot + napi_value__.OFFSET, offset);
    return true;
  }

  @TruffleBoundary
  private static void writeOther(Slots slots, long slot, Object value) {
    if (value instanceof Number number) {
      writeNumber(slot, number.doubleValue());
      return;
    }
    slots.setObject(slot, value);
    int type = Napi.napi_object;
    int form = Napi.GW_PLAIN;
    boolean mirrored = true;
    if (value instanceof JSArrayObject array) {
      form = Napi.GW_ARRAY;
      Memory.putLong(slot + napi_value__.LENGTH, JSAbstractArray.arrayGetLength(array));
    } else if (value instanceof External external) {
      type = Napi.napi_external;
      Memory.putLong(slot + Layout.PAYLOAD, external.pointer);
    } else if (value instanceof JSArrayBufferObject buffer) {
      boolean shared = buffer instanceof JSArrayBufferObject.Shared;
      form = shared ? Napi.GW_SHARED_BUFFER : Napi.GW_ARRAY_BUFFER;
      mirrored = mirrorMemory(slot, buffer, 0, buffer.getByteLength());
    } else if (value instanceof JSDataViewObject view) {
      form = Napi.GW_DATA_VIEW;
      mirrored =
          mirrorMemory(
              slot, view.getArrayBuffer(), view.getByteOffset(), view.getByteLengthFixed());
    } else if (value instanceof JSErrorObject) {
      form = Napi.GW_ERROR;
    } else if (value instanceof JSPromiseObject) {
      form = Napi.GW_PROMISE;
    } else if (value instanceof JSDateObject) {
      form = Napi.GW_DATE;
    } else if (value instanceof BigInt) {
      type = Napi.napi_bigint;
    } else if (value instanceof Symbol) {
      type = Napi.napi_symbol;
    } else if (JSRuntime.isCallable(value)) {
      type = Napi.napi_function;
    }
    int epoch = mirrored ? slots.epoch() : slots.epoch() - 1;
    Memory.putLong(slot, Layout.header(type, form, Napi.GW_IN_JAVA, 0, epoch));
  }
}
