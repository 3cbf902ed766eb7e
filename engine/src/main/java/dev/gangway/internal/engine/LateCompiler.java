package dev.gangway.internal.engine;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.compiler.TruffleCompilerListener;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.runtime.AbstractCompilationTask;
import com.oracle.truffle.runtime.OptimizedCallTarget;
import com.oracle.truffle.runtime.OptimizedTruffleRuntime;
import com.oracle.truffle.runtime.OptimizedTruffleRuntimeListener;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Keeps Truffle from starting the Graal compiler until there is, or soon will be, work for it.
 *
 * <p>Truffle starts it with the first function, and that takes more processor time than the whole
 * of a short program. It has no option for this, but it does start the compiler on demand while it
 * believes a start to be under way.
 */
public final class LateCompiler {
  private static final String RUNTIME = "com.oracle.truffle.runtime.hotspot.HotSpotTruffleRuntime";

  private static final long STACK_SIZE = 4L << 20;

  private static final AtomicBoolean HELD_BACK = new AtomicBoolean();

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
      HELD_BACK.set(true);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not the Truffle release that Gangway was built for", e);
    }
  }

  /** Starts the compiler on another thread, if {@link #arrange} has held it back. */
  public static void start(Js js) {
    if (HELD_BACK.getAndSet(false)) {
      Object anyFunction = js.newFunction("start", _ -> null);
      Thread thread =
          new Thread(
              null,
              new Start(JSFunction.getCallTarget((JSFunctionObject) anyFunction)),
              "gangway-compiler",
              STACK_SIZE);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private record Start(CallTarget ofEngine) implements Runnable {
    @Override
    public void run() {
      try {
        OptimizedTruffleRuntime.getRuntime().getTruffleCompiler((OptimizedCallTarget) ofEngine);
      } catch (RuntimeException | Error failed) {
        // Truffle keeps the failure, and reports it with the first compilation.
      }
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
