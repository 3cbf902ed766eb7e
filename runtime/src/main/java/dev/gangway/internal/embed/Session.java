package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.Arguments;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.graal.InstanceAgent;
import dev.gangway.internal.graal.scripts.ScriptStack;
import dev.gangway.internal.instance.Housekeeper;
import dev.gangway.internal.instance.NodeInstance;
import java.lang.System.Logger.Level;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** One instance, as Java code on any thread uses it. */
public final class Session {
  /** How often a thread looks at what it cannot be woken for. */
  static final long POLL_NANOS = 10_000_000;

  /** How long {@link #close} lets a script go on before stopping it. */
  private static final long GRACE_NANOS = 2_000_000_000L;

  /** How long it then waits for native code, where it may not wait for ever. */
  private static final long TEARDOWN_NANOS = 3_000_000_000L;

  final NodeInstance instance;
  final Js js;
  final ToJs toJs = new ToJs(this);
  final ToJava toJava = new ToJava(this);
  final Failures failures = new Failures(this);
  final Futures futures = new Futures(this);

  final CallQueue calls;

  private final String root;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Queue<Runnable> exitSteps = new ConcurrentLinkedQueue<>();
  private final Object helpers;
  private final Runnable exitWatch = this::abandonIfExitingJvm;
  private volatile long limit = Call.UNLIMITED;
  private volatile @Nullable Watchdog watchdog;
  private volatile String ending = "ended";
  private volatile @Nullable Throwable fatalError;
  private volatile long closeBegan = System.nanoTime();
  private volatile boolean exitingJvm;
  private boolean ranMain;

  private Session(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
    root = instance.directory();
    helpers = instance.requireBuiltin("internal/embedding.js");
    calls = new CallQueue(this);
    instance.whenStopping(calls::close);
    instance.onShutdown(futures::failAll);
  }

  /** Returns the session of an instance, which for a worker is made when it first needs one. */
  static Session of(NodeInstance instance) {
    return instance.service(Session.class, Session::new);
  }

  /** Takes settings that have been resolved. */
  public static Session start(Settings settings) {
    return start(settings, null, () -> {});
  }

  /** Runs {@code onTimeout} for each call or future that passes the limit here. */
  static Session start(Settings settings, @Nullable Engine engine, Runnable onTimeout) {
    CompletableFuture<Session> started = new CompletableFuture<>();
    var unused =
        NodeInstance.start(
                settings.options(engine),
                instance -> started.complete(of(instance).open(settings.callTimeout, onTimeout)))
            .whenComplete(
                (code, failure) -> {
                  if (started.isDone()) {
                    started.join().finish(code, failure);
                  } else {
                    started.completeExceptionally(
                        failure != null ? failure : new IllegalStateException("Exit code " + code));
                  }
                });
    try {
      return started.join();
    } catch (CompletionException e) {
      throw new IllegalStateException("Cannot start a runtime: " + e.getCause(), e.getCause());
    }
  }

  private Session open(long callTimeout, Runnable onTimeout) {
    instance.hold();
    helper(
        "watchEnd",
        js.newFunction(
            "ended",
            args -> {
              ending = args.string(0);
              fatalError = args.count() > 1 ? failures.toJava(args.get(1)) : null;
              return null;
            }));
    if (loggers().findAny().isPresent()) {
      helper("reportLevels", js.newFunction("setLevel", this::chooseLevel));
    }
    Housekeeper.addObserver(exitWatch);
    limit = callTimeout;
    if (limit != Call.UNLIMITED) {
      // The first eval would otherwise spend its time on this.
      helper("prepareEvaluation");
      watchdog = new Watchdog(this, limit, onTimeout);
      watchdog.start();
    }
    return this;
  }

  private Stream<LoggerStream> loggers() {
    return Stream.of(instance.options().stdout, instance.options().stderr)
        .filter(LoggerStream.class::isInstance)
        .map(LoggerStream.class::cast);
  }

  private @Nullable Object chooseLevel(Arguments args) {
    Level level = args.count() == 0 ? null : Level.valueOf(args.string(0));
    loggers().forEach(stream -> stream.chooseLevel(level));
    return null;
  }

  private void finish(@Nullable Integer code, @Nullable Throwable failure) {
    Housekeeper.removeObserver(exitWatch);
    if (failure != null) {
      fatalError = failure;
    }
    try {
      // They are left only if Gangway itself failed.
      calls.close();
      futures.failAll();
      loggers().forEach(LoggerStream::close);
      runExitSteps();
    } finally {
      if (failure == null) {
        exit.complete(code);
      } else {
        exit.completeExceptionally(failure);
      }
      runExitSteps();
    }
  }

  /** Runs {@code step} once the runtime has shut down, and before {@link #close} returns. */
  void whenExited(Runnable step) {
    exitSteps.add(step);
    if (hasExited()) {
      runExitSteps();
    }
  }

  private void runExitSteps() {
    for (Runnable step; (step = exitSteps.poll()) != null; ) {
      step.run();
    }
  }

  boolean hasExited() {
    return exit.isDone();
  }

  /** Tells whether the runtime's thread has left its script for good. */
  boolean hasUnwound() {
    return instance.hasUnwound();
  }

  /** Ends the runtime at once, for a reason that completes "The runtime". */
  void stop(String reason) {
    if (isOpen()) {
      ending = reason;
      instance.stop(1);
    }
  }

  void blame(Throwable cause) {
    fatalError = cause;
  }

  /** Fails all who still wait, for a stopped runtime whose thread may never get to that. */
  void abandon() {
    CallQueue.Running running = calls.running();
    if (running != null && running.call().takeRunning()) {
      running.call().fail(closedException());
    }
    futures.failAll();
  }

  /** Shutdown hooks would wait for the runtime's thread, while that waits for them. */
  private void abandonIfExitingJvm() {
    if (!exitingJvm && JvmExit.holds(instance.thread())) {
      exitingJvm = true;
      ending = "ended, because a callback called System.exit";
      instance.stopWithoutUnwinding(1);
      abandon();
    }
  }

  void unwindIfStopping() {
    if (instance.isStopping()) {
      throw new Termination();
    }
  }

  /** Tells whether a script threw this because a stop interrupted its wait. */
  boolean isStoppedBy(Throwable thrown) {
    boolean stopped = instance.isStopping() && InstanceAgent.isFromScript(thrown);
    Watchdog watching = watchdog;
    if (stopped && watching != null) {
      watching.offerStack(() -> ScriptStack.of(thrown));
    }
    return stopped;
  }

  /** Returns when a future that is made now expires. */
  long deadline() {
    CallQueue.Running running = calls.running();
    return (running == null ? System.nanoTime() : running.since()) + limit;
  }

  /** Calls a function of {@code internal/embedding.js}. */
  Object helper(String name, @Nullable Object... arguments) {
    return js.invoke(helpers, name, arguments);
  }

  RuntimeClosedException closedException() {
    return new RuntimeClosedException("The runtime " + ending, fatalError);
  }

  /** Runs {@code body} on the runtime's thread, and waits. What JavaScript throws is converted. */
  public <T extends @Nullable Object> T call(Supplier<T> body) {
    if (!instance.isCurrentThread()) {
      return calls.await(new Call<>(_ -> body.get(), limit, false));
    } else if (instance.isStopping()) {
      throw closedException();
    }
    // A callback's interrupt flag is its own, and would fail a script's Atomics.wait.
    boolean interrupted = instance.clearInterrupt();
    try {
      return body.get();
    } catch (RuntimeException | StackOverflowError thrown) {
      throw Failures.unchecked(failures.translate(thrown));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Runs {@code require} or {@code evaluate} from the root, and converts the result. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Only undefined and null convert to null.
  public <T> T load(String helper, String text, Class<T> type) {
    return (T) call(() -> toJava.convert(helper(helper, root, text), type));
  }

  public <T> CompletableFuture<T> importModule(String specifier, Class<T> type) {
    return await(() -> helper("import", root, specifier), type);
  }

  /** Returns a future for what a promise settles with, which also reports an ended runtime. */
  <T> CompletableFuture<T> await(Supplier<Object> promise, Class<T> type) {
    try {
      return call(() -> futures.toJava(promise.get(), type));
    } catch (RuntimeClosedException | CallTimeoutException ended) {
      return CompletableFuture.failedFuture(ended);
    }
  }

  public int run(String script) {
    if (instance.isCurrentThread()) {
      throw new IllegalStateException(
          "run() waits for the runtime to end, so call it from outside");
    }
    call(
        () -> {
          if (ranMain) {
            throw new IllegalStateException("This runtime is running a program already");
          }
          ranMain = true;
          // As a task of its own, so that what it throws is uncaught, as in any program.
          return instance.post(
              () -> {
                instance.release();
                helper("runMain", root, script);
              });
        });
    try {
      return exit.get();
    } catch (InterruptedException e) {
      close();
      throw Call.interrupted();
    } catch (ExecutionException e) {
      throw closedException();
    }
  }

  public boolean isOpen() {
    return !instance.isStopping();
  }

  public CompletableFuture<Integer> onExit() {
    return exit.copy();
  }

  public void close() {
    beginClose();
    awaitClose();
  }

  void beginClose() {
    closeBegan = System.nanoTime();
    if (isOpen()) {
      ending = "was closed";
      instance.post(() -> instance.stop(((Number) helper("emitExit")).intValue()));
    }
  }

  void awaitClose() {
    if (instance.isCurrentThread()) {
      return;
    }
    CompletableFuture<Boolean> ended = exit.handle((_, _) -> true);
    boolean interrupted = false;
    // Counted from the beginning, so that a pool waits for all its runtimes at once.
    for (long start = closeBegan; !ended.isDone() && !exitingJvm; ) {
      long waited = System.nanoTime() - start;
      if (interrupted || waited >= GRACE_NANOS) {
        instance.stop(1);
      }
      long patience = interrupted || JvmExit.hasBegun() ? 0 : limit;
      if (waited >= GRACE_NANOS + Math.max(patience, TEARDOWN_NANOS)) {
        abandon();
        break;
      }
      try {
        ended.get(POLL_NANOS, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      } catch (ExecutionException | TimeoutException busy) {
        // Time to look again.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
