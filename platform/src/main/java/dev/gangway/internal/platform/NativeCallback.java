package dev.gangway.internal.platform;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Java code that C calls with up to four integer or pointer arguments. Arguments that C does not
 * pass are undefined, as is the upper half of an {@code int}.
 */
@FunctionalInterface
public interface NativeCallback {
  /** Must throw nothing, or FFM ends the JVM. */
  long call(long a, long b, long c, long d);

  /** Returns a function pointer that is never freed, so keep it in a static field. */
  static long pointerTo(NativeCallback callback) {
    try {
      return stub(
          MethodHandles.lookup()
              .findVirtual(NativeCallback.class, "call", descriptor().toMethodType())
              .bindTo(callback));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Likewise for a static method like {@link #call}, which C reaches more cheaply. */
  static long pointerTo(MethodHandles.Lookup owner, String method) {
    try {
      return stub(owner.findStatic(owner.lookupClass(), method, descriptor().toMethodType()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private static FunctionDescriptor descriptor() {
    return FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);
  }

  private static long stub(MethodHandle target) {
    return Linker.nativeLinker()
        .upcallStub(CallbackTargets.releasable(target), descriptor(), Arena.global())
        .address();
  }
}
