package dev.gangway.internal.platform;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.StructLayout;
import java.lang.invoke.MethodHandle;

/**
 * How the generated methods reach a C function.
 *
 * <p>Linking an FFM signature costs milliseconds, so all functions share three, and only the first
 * is linked at start-up. That is sound on x64 and arm64 Linux, where a function ignores arguments
 * that it does not take, integers and doubles fill separate registers, and variadic integers travel
 * as the others do. The part of a result beyond its C type is undefined.
 *
 * <p>HotSpot trusts a record's fields, so a call through a static final one is a direct call.
 */
record NativeFunction(MemorySegment target) {
  private static final FunctionDescriptor WORDS =
      FunctionDescriptor.of(
          JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG,
          JAVA_LONG);
  private static final MethodHandle CALL = Linker.nativeLinker().downcallHandle(WORDS);

  private static final class WithDoubles {
    static final MethodHandle CALL =
        Linker.nativeLinker().downcallHandle(WORDS.appendArgumentLayouts(JAVA_DOUBLE, JAVA_DOUBLE));
  }

  private static final class WithErrno {
    static final StructLayout STATE = Linker.Option.captureStateLayout();
    static final long ERRNO = STATE.byteOffset(MemoryLayout.PathElement.groupElement("errno"));
    static final MethodHandle CALL =
        Linker.nativeLinker().downcallHandle(WORDS, Linker.Option.captureCallState("errno"));
  }

  static NativeFunction at(long address) {
    return new NativeFunction(MemorySegment.ofAddress(address));
  }

  long call(long a, long b, long c, long d, long e, long f, long g, long h) {
    try {
      return (long) CALL.invokeExact(target, a, b, c, d, e, f, g, h);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  long callWithDoubles(
      long a, long b, long c, long d, long e, long f, long g, long h, double x, double y) {
    try {
      return (long) WithDoubles.CALL.invokeExact(target, a, b, c, d, e, f, g, h, x, y);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Returns minus errno in place of -1. FFM saves it before the JVM's own calls can change it. */
  int callWithErrno(long a, long b, long c, long d, long e, long f, long g, long h) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment state = arena.allocate(WithErrno.STATE);
      long result = (long) WithErrno.CALL.invokeExact(target, state, a, b, c, d, e, f, g, h);
      return (int) result == -1 ? -state.get(JAVA_INT, WithErrno.ERRNO) : (int) result;
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** A downcall throws no checked exception. */
  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }
}
