package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.array.TypedArrayFactory;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferView;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSDataView;
import com.oracle.truffle.js.runtime.builtins.JSDataViewObject;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.Env;

/** Typed arrays, DataViews and Buffers over an existing ArrayBuffer. */
final class ViewsApi {
  private ViewsApi() {}

  /** GraalJS lists its typed arrays in the order of {@code napi_typedarray_type}. */
  @SuppressWarnings("EnumOrdinal")
  private static TypedArrayFactory factoryOf(int type) {
    TypedArrayFactory[] factories = TypedArrayFactory.values();
    Status.INVALID_ARG.unless(type >= 0 && type < factories.length);
    return factories[type];
  }

  /** Fills the out-parameters that all views have, and returns the length in bytes. */
  private static int describe(
      Env env, JSArrayBufferViewBase view, long data, long arrayBuffer, long byteOffset) {
    JSArrayBufferObject buffer = view.getArrayBuffer();
    int length = Bytes.byteLength(view);
    int offset = view.getByteOffset() > BuffersApi.lengthOf(buffer) ? 0 : view.getByteOffset();
    Out.word(data, BuffersApi.addressOf(buffer) + offset);
    Out.word(byteOffset, offset);
    env.give(arrayBuffer, buffer);
    return length;
  }

  static void getBufferInfo(Env env, long handle, long data, long length) {
    Out.word(length, describe(env, (JSArrayBufferViewBase) env.value(handle), data, 0, 0));
  }

  static void getTypedarrayInfo(
      Env env,
      long handle,
      long unusedType,
      long length,
      long data,
      long arrayBuffer,
      long offset) {
    JSTypedArrayObject array = (JSTypedArrayObject) env.value(handle);
    int shift = array.getArrayType().bytesPerElementShift();
    Out.word(length, describe(env, array, data, arrayBuffer, offset) >> shift);
  }

  static void getDataviewInfo(
      Env env, long handle, long length, long data, long arrayBuffer, long offset) {
    JSDataViewObject view = env.value(handle, JSDataViewObject.class, Status.INVALID_ARG);
    Out.word(length, describe(env, view, data, arrayBuffer, offset));
  }

  /** Takes both numbers as unsigned, and cannot overflow. */
  private static boolean fits(JSArrayBufferObject buffer, long offset, long count, int unitSize) {
    int available = BuffersApi.lengthOf(buffer);
    return offset >= 0
        && offset <= available
        && count >= 0
        && count <= (available - offset) / unitSize;
  }

  static void createTypedarray(
      Env env, int type, long length, long arrayBuffer, long offset, long result) {
    JSArrayBufferObject buffer =
        env.value(arrayBuffer, JSArrayBufferObject.class, Status.INVALID_ARG);
    TypedArrayFactory factory = factoryOf(type);
    int size = factory.getBytesPerElement();
    if (offset % size != 0) {
      String message = "start offset of " + factory.getName() + " should be a multiple of " + size;
      throw env.raise(
          Thrown.rangeError("ERR_NAPI_INVALID_TYPEDARRAY_ALIGNMENT", message),
          Status.GENERIC_FAILURE);
    } else if (!fits(buffer, offset, length, size)) {
      throw env.raise(
          Thrown.rangeError("ERR_NAPI_INVALID_TYPEDARRAY_LENGTH", "Invalid typed array length"),
          Status.GENERIC_FAILURE);
    }
    env.give(
        result,
        JSArrayBufferView.createArrayBufferView(
            env.js.context().getArrayBufferViewFactory(factory),
            env.js.realm(),
            buffer,
            Bytes.arrayType(factory, buffer, (int) offset),
            (int) offset,
            (int) length));
  }

  static void createDataview(Env env, long length, long arrayBuffer, long offset, long result) {
    JSArrayBufferObject buffer =
        env.value(arrayBuffer, JSArrayBufferObject.class, Status.INVALID_ARG);
    if (!fits(buffer, offset, length, 1)) {
      throw Thrown.rangeError(
          "ERR_NAPI_INVALID_DATAVIEW_ARGS",
          "byte_offset + byte_length should be less than or equal to the size in bytes of the"
              + " array passed in");
    }
    env.give(
        result,
        JSDataView.createDataView(
            env.js.context(), env.js.realm(), buffer, (int) offset, (int) length));
  }

  static void createBufferFromArraybuffer(
      Env env, long arrayBuffer, long offset, long length, long result) {
    JSArrayBufferObject buffer = (JSArrayBufferObject) env.value(arrayBuffer);
    if (fits(buffer, offset, length, 1)) {
      env.give(result, env.runtime.bufferMemory.newBuffer(buffer, (int) offset, (int) length));
    } else {
      // Node returns napi_ok here, with the exception pending.
      env.setException(
          Thrown.valueOf(
              Thrown.rangeError("ERR_OUT_OF_RANGE", "The byte offset + length is out of range")));
    }
  }
}
