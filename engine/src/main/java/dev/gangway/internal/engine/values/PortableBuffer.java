package dev.gangway.internal.engine.values;

import com.oracle.truffle.js.runtime.JSAgentWaiterList;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferViewBase;
import com.oracle.truffle.js.runtime.builtins.JSSharedArrayBuffer;
import com.oracle.truffle.js.runtime.objects.JSOrdinaryObject;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.memory.NativeBuffers;
import dev.gangway.internal.platform.Memory;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The contents of an ArrayBuffer or SharedArrayBuffer, apart from any realm. */
public final class PortableBuffer {
  private final ByteBuffer storage;
  private final AtomicInteger length;
  private final int maxLength;

  /** Those who wait on shared memory; null for memory that one realm owns. */
  private final @Nullable JSAgentWaiterList waiters;

  private PortableBuffer(
      ByteBuffer storage,
      AtomicInteger length,
      int maxLength,
      @Nullable JSAgentWaiterList waiters) {
    this.storage = storage;
    this.length = length;
    this.maxLength = maxLength;
    this.waiters = waiters;
  }

  public static boolean isBuffer(Object value) {
    return value instanceof JSArrayBufferObject;
  }

  /** Tells whether an object has nothing but its properties, unlike a WeakRef or an iterator. */
  public static boolean isOrdinary(Object value) {
    return value instanceof JSOrdinaryObject;
  }

  /** Tells whether a view follows the length of its resizable buffer. */
  public static boolean tracksLength(Object view) {
    return ((JSArrayBufferViewBase) view).hasAutoLength();
  }

  /** Shares a SharedArrayBuffer, and copies an ArrayBuffer. */
  public static PortableBuffer of(Object value) {
    PortableBuffer view = viewOf((JSArrayBufferObject) value);
    return view.waiters == null ? view.copy() : view;
  }

  /** Takes the memory of an ArrayBuffer, and leaves it detached. */
  public static PortableBuffer take(Object value) {
    JSArrayBufferObject buffer = (JSArrayBufferObject) value;
    PortableBuffer view = viewOf(buffer);
    // An addon's memory lasts only until its finalizer runs, here, so it cannot move.
    PortableBuffer taken = Memory.isBorrowed(view.storage) ? view.copy() : view;
    JSArrayBuffer.detachArrayBuffer(buffer);
    return taken;
  }

  private static PortableBuffer viewOf(JSArrayBufferObject buffer) {
    ByteBuffer storage = Bytes.storage(buffer);
    if (storage == null) {
      return new PortableBuffer(
          ByteBuffer.allocateDirect(0), new AtomicInteger(), JSArrayBuffer.FIXED_LENGTH, null);
    }
    int maxLength = buffer.getMaxByteLength();
    return buffer instanceof JSArrayBufferObject.Shared shared
        ? new PortableBuffer(
            storage, shared.getByteLengthObject(), maxLength, shared.getWaiterList())
        : new PortableBuffer(storage, new AtomicInteger(buffer.getByteLength()), maxLength, null);
  }

  /** Returns one for another receiver. Shared memory stays shared. */
  public PortableBuffer copy() {
    if (waiters != null) {
      return this;
    }
    ByteBuffer copy = NativeBuffers.allocate(Math.max(length.get(), maxLength));
    copy.put(0, storage, 0, length.get());
    return new PortableBuffer(copy, length, maxLength, null);
  }

  /** Returns a buffer over this memory. Unless that is shared, call it once. */
  public Object open(Js js) {
    if (waiters == null) {
      return JSArrayBuffer.createDirectArrayBuffer(
          js.context(), js.realm(), storage, length.get(), maxLength);
    }
    JSArrayBufferObject shared =
        JSSharedArrayBuffer.createSharedArrayBuffer(
            js.context(), js.realm(), storage, length, maxLength);
    JSSharedArrayBuffer.setWaiterList(shared, waiters);
    return shared;
  }
}
