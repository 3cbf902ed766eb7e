package dev.gangway.internal.napi;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.array.TypedArray;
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
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import java.nio.ByteBuffer;

/**
 * Fills a slot from a JavaScript value, with what C needs to answer the usual questions about it.
 * Each instance compiles to code for only the kinds of value that it has met.
 */
final class SlotWriter extends Node {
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
  void write(Slots slots, long slot, Object value, boolean mirrorWrap) {
    if ((seen & INT) != 0 && value instanceof Integer number) {
      writeNumber(slot, number);
    } else if ((seen & DOUBLE) != 0 && value instanceof Double number) {
      writeNumber(slot, number);
    } else if ((seen & ORDINARY) != 0 && value instanceof JSOrdinaryObject object) {
      writeObject(slots, slot, object, Layout.OBJECT, mirrorWrap);
    } else if ((seen & STRING) != 0 && value instanceof TruffleString string) {
      slots.setObject(slot, string);
      int form = ascii.write(slots, slot, string) ? Layout.ASCII : Layout.PLAIN;
      Memory.putLong(slot, Layout.header(Layout.STRING, form, Layout.IN_JAVA, 0, 0));
    } else if ((seen & TYPED_ARRAY) != 0 && value instanceof JSTypedArrayObject array) {
      writeTypedArray(slots, slot, array);
    } else if ((seen & FUNCTION) != 0 && value instanceof JSFunctionObject function) {
      writeObject(slots, slot, function, Layout.FUNCTION, false);
    } else if ((seen & BOOLEAN) != 0 && value instanceof Boolean truth) {
      Memory.putLong(slot, Layout.header(Layout.BOOLEAN, Layout.PLAIN, 0, 0, 0));
      Memory.putLong(slot + Layout.PAYLOAD, truth ? 1 : 0);
    } else if ((seen & NULLISH) != 0 && Values.isNullish(value)) {
      int type = Values.isUndefined(value) ? Layout.UNDEFINED : Layout.NULL;
      Memory.putLong(slot, Layout.header(type, Layout.PLAIN, 0, 0, 0));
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
    Memory.putLong(slot, Layout.header(Layout.NUMBER, Layout.PLAIN, 0, 0, 0));
    Memory.putDouble(slot + Layout.PAYLOAD, number);
  }

  private void writeObject(Slots slots, long slot, JSObject object, int type, boolean mirrorWrap) {
    slots.setObject(slot, object);
    if (!mirrorWrap) {
      Memory.putLong(slot, Layout.header(type, Layout.PLAIN, Layout.IN_JAVA, 0, 0));
      return;
    }
    int flags = Layout.IN_JAVA | Layout.WRAP_KNOWN;
    NativeData data = nativeData.get(object);
    if (data != null) {
      flags |= (data.wrapped ? Layout.WRAPPED : 0) | (data.tagged ? Layout.TAGGED : 0);
      Memory.putLong(slot + Layout.PAYLOAD, data.pointer);
      Memory.putLong(slot + Layout.LENGTH, data.tagLower);
      Memory.putLong(slot + Layout.OFFSET, data.tagUpper);
    }
    Memory.putLong(slot, Layout.header(type, Layout.PLAIN, flags, 0, slots.epoch()));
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
    int type = ViewsApi.typeOf(elements.getFactory());
    int epoch = mirrored ? slots.epoch() : slots.epoch() - 1;
    boolean shared = array.getArrayBuffer() instanceof JSArrayBufferObject.Shared;
    int flags = Layout.IN_JAVA | (shared ? Layout.VIEWS_SHARED : 0);
    Memory.putLong(slot, Layout.header(Layout.OBJECT, Layout.TYPED_ARRAY, flags, type, epoch));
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
    Memory.putLong(slot + Layout.LENGTH, length);
    Memory.putLong(slot + Layout.OFFSET, offset);
    return true;
  }

  @TruffleBoundary
  private static void writeOther(Slots slots, long slot, Object value) {
    if (value instanceof Number number) {
      writeNumber(slot, number.doubleValue());
      return;
    }
    slots.setObject(slot, value);
    int type = Layout.OBJECT;
    int form = Layout.PLAIN;
    boolean mirrored = true;
    if (value instanceof JSArrayObject array) {
      form = Layout.ARRAY;
      Memory.putLong(slot + Layout.LENGTH, JSAbstractArray.arrayGetLength(array));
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
      type = Layout.FUNCTION;
    }
    int epoch = mirrored ? slots.epoch() : slots.epoch() - 1;
    Memory.putLong(slot, Layout.header(type, form, Layout.IN_JAVA, 0, epoch));
  }
}
