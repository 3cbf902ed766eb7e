package dev.gangway.internal.engine;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.compiler.TruffleCompilerListener;
import com.oracle.truffle.runtime.AbstractCompilationTask;
import com.oracle.truffle.runtime.OptimizedCallTarget;
import com.oracle.truffle.runtime.OptimizedTruffleRuntime;
import com.oracle.truffle.runtime.OptimizedTruffleRuntimeListener;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Consumer;

/**
 * Keeps Truffle from starting the Graal compiler until there is something to compile.
 *
 * <p>Truffle starts it with the first function, and that takes more processor time than the whole
 * of a short program. It has no option for this, but it does start the compiler on demand while it
 * believes a start to be under way.
 */
public final class LateCompiler {
  private static final String RUNTIME = "com.oracle.truffle.runtime.hotspot.HotSpotTruffleRuntime";

  private LateCompiler() {}

  /** Call this before the first engine is made, and only in a process that Gangway owns. */
  public static void arrange() {
    Object runtime = Truffle.getRuntime();
    if (!runtime.getClass().getName().equals(RUNTIME)) {
      return;
    }
    try {
      Field pending = runtime.getClass().getDeclaredField("initializationTask");
      Method newTask =
          pending
              .getType()
              .getDeclaredMethod("createInitializationTask", WeakReference.class, Consumer.class);
      pending.setAccessible(true);
      newTask.setAccessible(true);
      pending.set(runtime, newTask.invoke(null, new WeakReference<>(null), null));
      OptimizedTruffleRuntime.getRuntime().addListener(new PretenceEnder(runtime, pending));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not the Truffle release that Gangway was built for", e);
    }
  }

  /** While a start seems under way, Truffle does not replace stubs that HotSpot has flushed. */
  private record PretenceEnder(Object runtime, Field pending)
      implements OptimizedTruffleRuntimeListener {
    @Override
    public void onCompilationSuccess(
        OptimizedCallTarget target,
        AbstractCompilationTask task,
        TruffleCompilerListener.GraphInfo graph,
        TruffleCompilerListener.CompilationResultInfo result) {
      try {
        pending.set(runtime, null);
      } catch (IllegalAccessException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
  }
}
