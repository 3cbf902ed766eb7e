package dev.gangway.internal.engine;

import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.array.TypedArray;
import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferView;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSDataView;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.memory.NativeBuffers;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The memory of ArrayBuffers and their views, which is native and never moves. */
public final class Bytes {
  private Bytes() {}

  public static boolean isBufferOrView(Object value) {
    return value instanceof JSArrayBufferObject || value instanceof JSArrayBufferViewBase;
  }

  /**
   * Returns the live memory of an ArrayBuffer, SharedArrayBuffer, typed array or DataView, empty
   * when detached. The segment keeps that memory alive; its bare address does not.
   */
  public static MemorySegment of(Object value) {
    if (value instanceof JSArrayBufferViewBase view) {
      return slice(view.getArrayBuffer(), view.getByteOffset(), byteLength(view));
    } else if (value instanceof JSArrayBufferObject buffer) {
      return slice(buffer, 0, buffer.isDetached() ? 0 : buffer.getByteLength());
    }
    throw Errors.createTypeError("Expected an ArrayBuffer, a typed array or a DataView");
  }

  /** Returns a view's length in bytes: 0 when it is detached or out of bounds. */
  public static int byteLength(JSArrayBufferViewBase view) {
    if (view instanceof JSTypedArrayObject array) {
      return JSArrayBufferView.isOutOfBounds(array, array.getJSContext())
          ? 0
          : array.getByteLength();
    }
    JSDataViewObject dataView = (JSDataViewObject) view;
    return JSDataView.isOutOfBounds(dataView, dataView.getJSContext())
        ? 0
        : dataView.getByteLength();
  }

  /** Returns the memory behind an ArrayBuffer or SharedArrayBuffer, or null when detached. */
  public static @Nullable ByteBuffer storage(JSArrayBufferObject buffer) {
    if (buffer instanceof JSArrayBufferObject.DirectBase direct) {
      return direct.getByteBuffer();
    }
    throw Errors.createTypeError("This ArrayBuffer is on the Java heap; copy it to a new one");
  }

  private static MemorySegment slice(JSArrayBufferObject buffer, int offset, int length) {
    ByteBuffer storage = storage(buffer);
    if (storage == null || length == 0) {
      return MemorySegment.NULL;
    }
    return MemorySegment.ofBuffer(storage.slice(offset, length));
  }

  /** Returns an ArrayBuffer that shares a direct buffer's remaining bytes and keeps them alive. */
  public static JSArrayBufferObject newArrayBuffer(Js js, ByteBuffer direct) {
    return JSArrayBuffer.createDirectArrayBuffer(
        js.context(), js.realm(), direct.slice().order(ByteOrder.nativeOrder()));
  }

  /** Returns an ArrayBuffer with a copy of {@code bytes}. */
  public static JSArrayBufferObject newArrayBuffer(Js js, byte[] bytes) {
    return newArrayBuffer(js, NativeBuffers.allocate(bytes.length).put(0, bytes));
  }

  /** Returns a Uint8Array with the given prototype, such as Buffer's. The range must be valid. */
  public static JSTypedArrayObject newUint8Array(
      Js js, Object prototype, JSArrayBufferObject buffer, int offset, int length) {
    TypedArrayFactory factory = TypedArrayFactory.Uint8Array;
    return JSArrayBufferView.createArrayBufferViewWithProto(
        js.context().getArrayBufferViewFactory(factory),
        js.realm(),
        buffer,
        arrayType(factory, buffer, offset),
        offset,
        length,
        (JSObject) prototype);
  }

  /** Returns how GraalJS reads the elements of a fixed-length view of {@code buffer}. */
  public static TypedArray arrayType(
      TypedArrayFactory factory, JSArrayBufferObject buffer, int offset) {
    byte kind =
        buffer instanceof JSArrayBufferObject.Shared
            ? TypedArray.BUFFER_TYPE_SHARED
            : TypedArray.BUFFER_TYPE_DIRECT;
    return factory.createArrayType(kind, offset != 0, true);
  }
}
