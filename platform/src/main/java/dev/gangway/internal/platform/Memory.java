package dev.gangway.internal.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.lang.reflect.Field;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import sun.misc.Unsafe;

/**
 * Unchecked access to native memory.
 *
 * <p>This uses {@code Unsafe}, as Truffle itself does, because Truffle's compiler reduces it to a
 * single instruction and cannot do so with a {@link MemorySegment}.
 */
@SuppressWarnings("removal")
public final class Memory {
  private static final Unsafe UNSAFE = findUnsafe();
  private static final ByteBuffer EMPTY = ByteBuffer.allocateDirect(0);
  private static final long BUFFER_ADDRESS = offsetOf(Buffer.class, "address");
  private static final long BUFFER_CAPACITY = offsetOf(Buffer.class, "capacity");
  private static final long BUFFER_PARENT = offsetOf(EMPTY.getClass(), "att");
  private static final long BUFFER_CLEANER = offsetOf(EMPTY.getClass(), "cleaner");

  private Memory() {}

  private static Unsafe findUnsafe() {
    try {
      Field field = Unsafe.class.getDeclaredField("theUnsafe");
      field.setAccessible(true);
      return (Unsafe) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Gangway needs the jdk.unsupported module", e);
    }
  }

  private static long offsetOf(Class<?> owner, String field) {
    try {
      return UNSAFE.objectFieldOffset(owner.getDeclaredField(field));
    } catch (NoSuchFieldException e) {
      throw new LinkageError("This JDK's " + owner.getName() + " has no field " + field, e);
    }
  }

  /**
   * Returns the JVM's count of direct memory. Its MXBean would take a tenth of a second to load.
   */
  public static AtomicLong directBytes() {
    Field count = directMemoryField("RESERVED_MEMORY");
    return (AtomicLong)
        UNSAFE.getObject(UNSAFE.staticFieldBase(count), UNSAFE.staticFieldOffset(count));
  }

  /** Returns {@code -XX:MaxDirectMemorySize}, which the JVM settled when it allocated EMPTY. */
  public static long directLimit() {
    Field limit = directMemoryField("MAX_MEMORY");
    return UNSAFE.getLong(UNSAFE.staticFieldBase(limit), UNSAFE.staticFieldOffset(limit));
  }

  private static Field directMemoryField(String name) {
    try {
      return Class.forName("java.nio.Bits").getDeclaredField(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK counts direct memory in a way that Gangway cannot read", e);
    }
  }

  /** Returns zeroed memory, which the caller passes to {@link #free}. */
  public static long allocate(long size) {
    long address = UNSAFE.allocateMemory(Math.max(size, 1));
    UNSAFE.setMemory(address, size, (byte) 0);
    return address;
  }

  /** Frees what {@link #allocate} or {@link #newString} returned; never C's own allocations. */
  public static void free(long address) {
    UNSAFE.freeMemory(address);
  }

  public static byte getByte(long address) {
    return UNSAFE.getByte(address);
  }

  public static void putByte(long address, int value) {
    UNSAFE.putByte(address, (byte) value);
  }

  public static void putBoolean(long address, boolean value) {
    UNSAFE.putByte(address, value ? (byte) 1 : (byte) 0);
  }

  public static char getChar(long address) {
    return UNSAFE.getChar(address);
  }

  public static void putChar(long address, char value) {
    UNSAFE.putChar(address, value);
  }

  public static int getInt(long address) {
    return UNSAFE.getInt(address);
  }

  public static void putInt(long address, int value) {
    UNSAFE.putInt(address, value);
  }

  public static long getLong(long address) {
    return UNSAFE.getLong(address);
  }

  public static void putLong(long address, long value) {
    UNSAFE.putLong(address, value);
  }

  public static double getDouble(long address) {
    return UNSAFE.getDouble(address);
  }

  public static void putDouble(long address, double value) {
    UNSAFE.putDouble(address, value);
  }

  public static byte[] getBytes(long address, int length) {
    byte[] bytes = new byte[length];
    UNSAFE.copyMemory(null, address, bytes, Unsafe.ARRAY_BYTE_BASE_OFFSET, length);
    return bytes;
  }

  /** Copies a range of {@code bytes}, which the caller has checked, to {@code address}. */
  public static void putBytes(long address, byte[] bytes, int offset, int length) {
    UNSAFE.copyMemory(bytes, (long) Unsafe.ARRAY_BYTE_BASE_OFFSET + offset, null, address, length);
  }

  /** Like {@link #getBytes}, in a form that Truffle can compile and that suits a few hundred. */
  public static byte[] getShortBytes(long address, int length) {
    byte[] bytes = new byte[length];
    copyShort(null, address, bytes, Unsafe.ARRAY_BYTE_BASE_OFFSET, length);
    return bytes;
  }

  /** Like {@link #putBytes}, in a form that Truffle can compile and that suits a few hundred. */
  public static void putShortBytes(long address, byte[] bytes, int offset, int length) {
    copyShort(bytes, (long) Unsafe.ARRAY_BYTE_BASE_OFFSET + offset, null, address, length);
  }

  private static void copyShort(
      byte @Nullable [] from, long source, byte @Nullable [] to, long target, int length) {
    if (length < Long.BYTES) {
      for (int i = 0; i < length; i++) {
        UNSAFE.putByte(to, target + i, UNSAFE.getByte(from, source + i));
      }
      return;
    }
    // The last word may overlap the one before it.
    int last = length - Long.BYTES;
    for (int i = 0; i < last; i += Long.BYTES) {
      UNSAFE.putLong(to, target + i, UNSAFE.getLong(from, source + i));
    }
    UNSAFE.putLong(to, target + last, UNSAFE.getLong(from, source + last));
  }

  /** Tells whether the memory at {@code address} starts with {@code bytes}. */
  public static boolean matches(long address, byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] != getByte(address + i)) {
        return false;
      }
    }
    return true;
  }

  public static void copy(long from, long to, long length) {
    UNSAFE.copyMemory(from, to, length);
  }

  /** Returns the length of a NUL-terminated string. */
  public static int stringLength(long address) {
    int length = 0;
    while (getByte(address + length) != 0) {
      length++;
    }
    return length;
  }

  /** Reads NUL-terminated UTF-8. */
  public static String getString(long address) {
    return new String(getBytes(address, stringLength(address)), UTF_8);
  }

  /** Returns a NUL-terminated UTF-8 copy, which the caller passes to {@link #free}. */
  public static long newString(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    long address = allocate(bytes.length + 1L);
    putBytes(address, bytes, 0, bytes.length);
    return address;
  }

  /** Returns where a direct buffer starts. The caller keeps the buffer reachable. */
  public static long addressOf(ByteBuffer direct) {
    return UNSAFE.getLong(direct, BUFFER_ADDRESS);
  }

  /** Returns a view of memory that someone else owns. */
  public static MemorySegment segment(long address, long length) {
    return MemorySegment.ofAddress(address).reinterpret(length);
  }

  /**
   * Returns a direct buffer over memory that someone else owns, as JNI would make one. Every slice
   * or segment of it keeps it reachable, which does not hold for a buffer made from a segment.
   */
  public static ByteBuffer borrow(long address, int length) {
    ByteBuffer buffer = EMPTY.duplicate();
    UNSAFE.putObject(buffer, BUFFER_PARENT, null);
    UNSAFE.putLong(buffer, BUFFER_ADDRESS, address);
    UNSAFE.putInt(buffer, BUFFER_CAPACITY, length);
    return buffer.limit(length).order(ByteOrder.nativeOrder());
  }

  /** Returns a direct buffer that keeps {@code owner} reachable, as each of its slices does. */
  public static ByteBuffer own(long address, int length, Object owner) {
    ByteBuffer buffer = borrow(address, length);
    UNSAFE.putObject(buffer, BUFFER_PARENT, owner);
    return buffer;
  }

  /** Tells whether a direct buffer came from {@link #borrow}. */
  public static boolean isBorrowed(ByteBuffer direct) {
    return UNSAFE.getObject(direct, BUFFER_PARENT) == null
        && UNSAFE.getObject(direct, BUFFER_CLEANER) == null;
  }
}
