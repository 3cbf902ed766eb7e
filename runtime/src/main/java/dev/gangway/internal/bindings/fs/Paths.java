package dev.gangway.internal.bindings.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Memory;
import dev.gangway.internal.platform.Scratch;
import java.lang.foreign.ValueLayout;

/** Moves file names between scripts, where they are strings or Uint8Arrays, and C. */
public final class Paths {
  static final String TYPE = "string | Uint8Array";

  private Paths() {}

  /** Copies a name to a C string as it is. */
  static long verbatim(Scratch scratch, Object value) {
    return terminated(scratch, new byte[0], bytesOf(value));
  }

  /** Copies a path to a C string that means the same whatever the process's directory is. */
  static long resolved(Scratch scratch, NodeInstance instance, Object value) {
    byte[] path = bytesOf(value);
    boolean isComplete = instance.options().ownsProcess || path.length == 0 || path[0] == '/';
    return terminated(
        scratch, isComplete ? new byte[0] : (instance.directory() + "/").getBytes(UTF_8), path);
  }

  /** Reads a C string as UTF-8 or, to be exact, as one character per byte. */
  public static String read(long address, boolean exact) {
    byte[] bytes = Memory.getBytes(address, Memory.stringLength(address));
    return new String(bytes, exact ? ISO_8859_1 : UTF_8);
  }

  private static long terminated(Scratch scratch, byte[] head, byte[] tail) {
    long address = scratch.allocate(head.length + 1L + tail.length);
    Memory.putBytes(address, head, 0, head.length);
    Memory.putBytes(address + head.length, tail, 0, tail.length);
    return address;
  }

  private static byte[] bytesOf(Object value) {
    return Values.isString(value)
        ? Values.toJavaString(value).getBytes(UTF_8)
        : Bytes.of(value).toArray(ValueLayout.JAVA_BYTE);
  }
}
