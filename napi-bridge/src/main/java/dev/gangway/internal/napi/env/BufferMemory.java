package dev.gangway.internal.napi.env;

import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.memory.NativeBuffers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Allocates the ArrayBuffers and Buffers that addons ask for. */
public final class BufferMemory {
  private static final int SLAB_SIZE = 16 << 10;
  private static final int LARGEST_IN_SLAB = SLAB_SIZE / 8;

  /** What {@code malloc} guarantees, and so what addons assume. */
  private static final int ALIGNMENT = 16;

  private final Js js;
  private final Host host;
  private @Nullable Object bufferPrototype;

  /** A direct buffer is costly to allocate and to clean up, so small ones are cut from a slab. */
  private ByteBuffer slab = ByteBuffer.allocateDirect(0);

  private int used;

  BufferMemory(Js js, Host host) {
    this.js = js;
    this.host = host;
  }

  /** Takes a {@code size_t}. */
  public static int checkedLength(long length) {
    if (length < 0 || length > Integer.MAX_VALUE) {
      throw Thrown.rangeError(
          "ERR_BUFFER_TOO_LARGE",
          "Cannot create a buffer of "
              + Long.toUnsignedString(length)
              + " bytes: the JVM allows at most "
              + Integer.MAX_VALUE
              + ". Split the data.");
    }
    return (int) length;
  }

  /** Returns zeroed memory. */
  public ByteBuffer allocate(long size) {
    int length = checkedLength(size);
    if (length > LARGEST_IN_SLAB) {
      return NativeBuffers.allocate(length);
    }
    if (used + length > slab.capacity()) {
      slab = NativeBuffers.allocate(SLAB_SIZE);
      used = 0;
    }
    ByteBuffer piece = slab.slice(used, length).order(ByteOrder.nativeOrder());
    used += (length + ALIGNMENT - 1) & -ALIGNMENT;
    return piece;
  }

  public JSArrayBufferObject newArrayBuffer(ByteBuffer memory) {
    return JSArrayBuffer.createDirectArrayBuffer(js.context(), js.realm(), memory);
  }

  public Object newBuffer(JSArrayBufferObject arrayBuffer, int offset, int length) {
    if (bufferPrototype == null) {
      bufferPrototype = host.bufferPrototype();
    }
    return Bytes.newUint8Array(js, bufferPrototype, arrayBuffer, offset, length);
  }
}
