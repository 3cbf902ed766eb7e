package dev.gangway.internal.engine.values;

import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.objects.JSShape;
import dev.gangway.internal.engine.Bytes;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;

/**
 * Some bytes of an ArrayBuffer. It is cheaper to make than a memory segment, for calls that touch
 * only a few. Indexes count from the start of the range.
 */
public record ByteRange(ByteBuffer storage, int offset, int length) {
  private static final ByteRange EMPTY = new ByteRange(ByteBuffer.allocateDirect(0), 0, 0);

  /** Returns all of a buffer or view: nothing when it is detached. */
  public static ByteRange of(Object value) {
    if (value instanceof JSArrayBufferViewBase view) {
      return of(view.getArrayBuffer(), view.getByteOffset(), Bytes.byteLength(view));
    } else if (value instanceof JSArrayBufferObject buffer) {
      return of(buffer, 0, buffer.isDetached() ? 0 : buffer.getByteLength());
    }
    throw Errors.createTypeError("Expected an ArrayBuffer, a typed array or a DataView");
  }

  private static ByteRange of(JSArrayBufferObject buffer, int offset, int length) {
    ByteBuffer storage = Bytes.storage(buffer);
    return storage == null || length == 0 ? EMPTY : new ByteRange(storage, offset, length);
  }

  /** Tells whether the value is an ArrayBuffer or a SharedArrayBuffer. */
  public static boolean isStorage(Object value) {
    return value instanceof JSArrayBufferObject;
  }

  /** Returns a view's own keys other than its indexes, which may be millions. */
  public static List<Object> namedKeys(Object view) {
    return JSShape.getPropertyKeyList(((JSArrayBufferViewBase) view).getShape(), true, true);
  }

  public ByteRange slice(int start, int end) {
    Objects.checkFromToIndex(start, end, length);
    return new ByteRange(storage, offset + start, end - start);
  }

  /** Returns a byte as 0 to 255. */
  public int get(int index) {
    return storage.get(offset + index) & 0xff;
  }

  public void put(int index, int value) {
    storage.put(offset + index, (byte) value);
  }

  /** Copies as many of the bytes as fit to the start of the range, and returns how many. */
  public int fillFrom(byte[] source, int start, int count) {
    int fitting = Math.min(count, length);
    storage.put(offset, source, start, fitting);
    return fitting;
  }

  /** Copies all of this range to the start of another, which may overlap it. */
  public void copyTo(ByteRange target) {
    Objects.checkFromIndexSize(0, length, target.length);
    target.storage.put(target.offset, storage, offset, length);
  }

  public byte[] toArray() {
    byte[] bytes = new byte[length];
    storage.get(offset, bytes);
    return bytes;
  }

  /** Returns a buffer with its own position over the same memory. */
  public ByteBuffer asBuffer() {
    return storage.slice(offset, length);
  }
}
