package dev.gangway.internal.bindings.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;

/** Native memory that lasts for one call into C. */
public final class Scratch implements AutoCloseable {
  private final List<Long> blocks = new ArrayList<>(2);

  /** Returns zeroed memory. */
  public long allocate(long size) {
    long address = Memory.allocate(size);
    blocks.add(address);
    return address;
  }

  /** Copies a string or a Uint8Array to a C string. */
  long text(Object value) {
    return terminated(new byte[0], bytesOf(value));
  }

  /** Copies a path to a C string that means the same whatever the process's directory is. */
  long path(NodeInstance instance, Object value) {
    byte[] path = bytesOf(value);
    boolean isComplete = instance.options().ownsProcess || path.length == 0 || path[0] == '/';
    return terminated(
        isComplete ? new byte[0] : (instance.directory() + "/").getBytes(UTF_8), path);
  }

  private long terminated(byte[] head, byte[] tail) {
    long address = allocate(head.length + 1L + tail.length);
    Memory.putBytes(address, head, 0, head.length);
    Memory.putBytes(address + head.length, tail, 0, tail.length);
    return address;
  }

  private static byte[] bytesOf(Object value) {
    return Values.isString(value)
        ? Values.toJavaString(value).getBytes(UTF_8)
        : Bytes.of(value).toArray(ValueLayout.JAVA_BYTE);
  }

  @Override
  public void close() {
    for (long address : blocks) {
      Memory.free(address);
    }
    blocks.clear();
  }
}
