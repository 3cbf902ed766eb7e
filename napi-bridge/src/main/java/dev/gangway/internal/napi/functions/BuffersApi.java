package dev.gangway.internal.napi.functions;

import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSSharedArrayBuffer;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.abi.Status;
import dev.gangway.internal.napi.env.BufferMemory;
import dev.gangway.internal.napi.env.Env;
import dev.gangway.internal.napi.objects.NativeData;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Napi;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;

/** ArrayBuffers and Buffers, whose memory the addon and JavaScript share. */
final class BuffersApi {
  private BuffersApi() {}

  /** Returns where the buffer's memory starts, or NULL if it is detached. */
  static long addressOf(JSArrayBufferObject buffer) {
    ByteBuffer storage = Bytes.storage(buffer);
    return storage == null ? 0 : Memory.addressOf(storage);
  }

  static int lengthOf(JSArrayBufferObject buffer) {
    return buffer.isDetached() ? 0 : buffer.getByteLength();
  }

  static void getArraybufferInfo(Env env, long handle, long data, long length) {
    JSArrayBufferObject buffer = (JSArrayBufferObject) env.value(handle);
    Out.word(data, addressOf(buffer));
    Out.word(length, lengthOf(buffer));
  }

  private static ByteBuffer allocate(Env env, long length, long data) {
    ByteBuffer memory = env.runtime.bufferMemory.allocate(length);
    Out.word(data, Memory.addressOf(memory));
    return memory;
  }

  private static void giveBuffer(Env env, long result, JSArrayBufferObject buffer) {
    env.give(result, env.runtime.bufferMemory.newBuffer(buffer, 0, buffer.getByteLength()));
  }

  static void createArraybuffer(Env env, long length, long data, long result) {
    env.give(result, env.runtime.bufferMemory.newArrayBuffer(allocate(env, length, data)));
  }

  static void createSharedarraybuffer(Env env, long length, long data, long result) {
    env.give(result, shared(env, allocate(env, length, data)));
  }

  private static Object shared(Env env, ByteBuffer memory) {
    return JSSharedArrayBuffer.createSharedArrayBuffer(env.js.context(), env.js.realm(), memory);
  }

  static void createBuffer(Env env, long length, long data, long result) {
    giveBuffer(env, result, env.runtime.bufferMemory.newArrayBuffer(allocate(env, length, data)));
  }

  static void createBufferCopy(Env env, long length, long source, long data, long result) {
    Status.INVALID_ARG.unless(source != 0 || length == 0);
    ByteBuffer memory = allocate(env, length, data);
    Memory.copy(source, Memory.addressOf(memory), length);
    giveBuffer(env, result, env.runtime.bufferMemory.newArrayBuffer(memory));
  }

  static void createExternalBuffer(
      Env env, long length, long data, long finalize, long hint, long result) {
    ByteBuffer memory = borrow(data, length);
    JSArrayBufferObject buffer = env.runtime.bufferMemory.newArrayBuffer(memory);
    giveBuffer(env, result, buffer);
    adopt(env, buffer, memory, finalize, hint);
  }

  static void createExternalArraybuffer(
      Env env, long data, long length, long finalize, long hint, long result) {
    ByteBuffer memory = borrow(data, length);
    JSArrayBufferObject buffer = env.runtime.bufferMemory.newArrayBuffer(memory);
    env.give(result, buffer);
    adopt(env, buffer, memory, finalize, hint);
  }

  private static ByteBuffer borrow(long data, long length) {
    Status.INVALID_ARG.unless(data != 0 || length == 0);
    return Memory.borrow(data, BufferMemory.checkedLength(length));
  }

  /** Comes last in a call: an addon that sees a failure frees the memory itself. */
  private static void adopt(
      Env env, JSArrayBufferObject buffer, ByteBuffer memory, long finalize, long hint) {
    long data = Memory.addressOf(memory);
    NativeData nativeData = env.caches.nativeData.add(buffer, null);
    nativeData.externalMemory = true;
    if (finalize != 0) {
      nativeData.memoryFinalizer =
          env.runtime.finalizers.watchMemory(env, memory, finalize, data, hint);
    }
    // Node hands out a detached buffer for NULL data.
    if (data == 0) {
      detach(env, buffer);
    }
  }

  static void createExternalSharedarraybuffer(
      Env env, long data, long length, long finalize, long hint, long result) {
    ByteBuffer memory = borrow(data, length);
    env.give(result, shared(env, memory));
    if (finalize != 0) {
      // Other threads may share the memory after this env ends, so only its collection counts.
      SharedMemory.CLEANER.register(
          memory, () -> Napi.call_node_api_noenv_finalize(finalize, data, hint));
    }
  }

  /** Starts its thread on first use. */
  private static final class SharedMemory {
    static final Cleaner CLEANER = Cleaner.create();
  }

  static void detachArraybuffer(Env env, long handle) {
    detach(env, env.value(handle, JSArrayBufferObject.Direct.class, Status.ARRAYBUFFER_EXPECTED));
  }

  private static void detach(Env env, JSArrayBufferObject buffer) {
    Status.DETACHABLE_ARRAYBUFFER_EXPECTED.unless(Values.isUndefined(buffer.getDetachKey()));
    // After a transfer, the memory is another buffer's.
    NativeData data = buffer.isDetached() ? null : env.caches.nativeData.get(buffer);
    JSArrayBuffer.detachArrayBuffer(buffer);
    if (data != null && data.memoryFinalizer != null) {
      env.runtime.finalizers.makeDue(data.memoryFinalizer);
    }
  }

  static void isDetachedArraybuffer(Env env, long value, long result) {
    Out.bool(result, env.value(value) instanceof JSArrayBufferObject buffer && buffer.isDetached());
  }
}
