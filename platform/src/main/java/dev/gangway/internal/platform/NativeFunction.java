package dev.gangway.internal.platform;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * A C function with up to eight integer or pointer parameters.
 *
 * <p>All such functions share one downcall handle, since linking each signature costs milliseconds
 * at start-up. The calling convention lets a function ignore the arguments that it does not take.
 * Cast the result to {@code int} when the function returns one: the upper half is undefined.
 *
 * <p>HotSpot trusts a record's fields, so a call through a static final one is a direct call.
 */
public record NativeFunction(MemorySegment target) {
  private static final MethodHandle CALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG,
                  JAVA_LONG, JAVA_LONG));

  /** Finds a function of libc, libuv or Gangway's native library. */
  public static NativeFunction named(String name) {
    return at(NativeLibraries.require(name));
  }

  public static NativeFunction at(long address) {
    return new NativeFunction(MemorySegment.ofAddress(address));
  }

  public long address() {
    return target.address();
  }

  public long call() {
    return call(0, 0, 0, 0, 0, 0, 0, 0);
  }

  public long call(long a) {
    return call(a, 0, 0, 0, 0, 0, 0, 0);
  }

  public long call(long a, long b) {
    return call(a, b, 0, 0, 0, 0, 0, 0);
  }

  public long call(long a, long b, long c) {
    return call(a, b, c, 0, 0, 0, 0, 0);
  }

  public long call(long a, long b, long c, long d) {
    return call(a, b, c, d, 0, 0, 0, 0);
  }

  public long call(long a, long b, long c, long d, long e) {
    return call(a, b, c, d, e, 0, 0, 0);
  }

  public long call(long a, long b, long c, long d, long e, long f) {
    return call(a, b, c, d, e, f, 0, 0);
  }

  public long call(long a, long b, long c, long d, long e, long f, long g) {
    return call(a, b, c, d, e, f, g, 0);
  }

  public long call(long a, long b, long c, long d, long e, long f, long g, long h) {
    try {
      return (long) CALL.invokeExact(target, a, b, c, d, e, f, g, h);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }
}
