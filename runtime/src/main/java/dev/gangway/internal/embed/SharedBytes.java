package dev.gangway.internal.embed;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.memory.NativeBuffers;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;

/** Converts between Buffers and Java's kinds of bytes, sharing native memory where it can. */
final class SharedBytes {
  private SharedBytes() {}

  static boolean isTarget(Class<?> type) {
    return type == byte[].class || type == ByteBuffer.class || type == MemorySegment.class;
  }

  static Object toJava(Object bufferOrView, Class<?> type) {
    MemorySegment memory = Bytes.of(bufferOrView);
    if (type == byte[].class) {
      return memory.toArray(ValueLayout.JAVA_BYTE);
    }
    return type == ByteBuffer.class ? memory.asByteBuffer() : memory;
  }

  static void checkUsable(MemorySegment memory) {
    if (!memory.isAccessibleBy(Thread.currentThread())) {
      throw new IllegalArgumentException(
          "The runtime's thread cannot use memory from a confined arena."
              + " Allocate it with Arena.ofShared() or Arena.ofAuto().");
    } else if (!memory.scope().isAlive()) {
      throw new IllegalArgumentException("The arena of this memory is closed");
    } else if (memory.byteSize() > Integer.MAX_VALUE - Long.BYTES) {
      throw new IllegalArgumentException(
          "A Buffer holds less than 2 GiB; pass the memory in slices");
    }
  }

  /** Returns a Buffer. Memory on the heap can move, and scripts can write, so those are copied. */
  static Object toJs(Session session, MemorySegment memory) {
    checkUsable(memory);
    int length = (int) memory.byteSize();
    ByteBuffer direct;
    if (memory.isNative() && !memory.isReadOnly()) {
      direct = memory.asByteBuffer();
    } else {
      direct = NativeBuffers.allocate(length);
      MemorySegment.ofBuffer(direct).copyFrom(memory);
    }
    Js js = session.js;
    return Bytes.newUint8Array(
        js, session.helper("bufferPrototype"), Bytes.newArrayBuffer(js, direct), 0, length);
  }
}
