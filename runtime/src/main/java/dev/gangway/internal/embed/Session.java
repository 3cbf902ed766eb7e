package dev.gangway.internal.embed;

import dev.gangway.CallTimeoutException;
import dev.gangway.JsValue;
import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.embed.types.BindingCheck;
import dev.gangway.internal.embed.types.CheckedFailure;
import dev.gangway.internal.embed.types.Converters;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.engine.scripts.ScriptStack;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.instance.NodeInstance;
import dev.gangway.internal.platform.Utf8Paths;
import dev.gangway.internal.spi.Converter;
import dev.gangway.internal.spi.RuntimeDelegate;
import dev.gangway.internal.spi.Settings;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** One instance, as Java code on any thread uses it. */
final class Session implements RuntimeDelegate {
  final NodeInstance instance;
  final Js js;
  final ToJs toJs = new ToJs(this);
  final ToJava toJava = new ToJava(this);
  final Failures failures = new Failures(this);
  final Futures futures = new Futures(this);
  final Ending ending = new Ending(this);
  final CallQueue calls;

  /** Null until Java is given a script's stream or iterable. */
  @Nullable ScriptStreams scriptStreams;

  private final String root;
  private final Object helpers;
  private volatile long limit = Call.UNLIMITED;
  private volatile @Nullable Watchdog watchdog;
  private boolean ranMain;

  // Set before any value is converted.
  private @Nullable Converters converters;
  private @Nullable Settings settings;

  /** Made on first use. Threads that race make equal ones. */
  private volatile @Nullable BindingCheck bindingCheck;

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

  /**
   * Takes settings that have been resolved. Runs {@code onTimeout} for each call or future that
   * passes the limit here.
   */
  static Session start(Settings settings, @Nullable Engine engine, Runnable onTimeout) {
    CompletableFuture<Session> started = new CompletableFuture<>();
    var unused =
        NodeInstance.start(
                SessionOptions.of(settings, engine),
                instance ->
                    started.complete(
                        of(instance).adopt(settings).open(settings.callTimeout, onTimeout)))
            .whenComplete(
                (code, failure) -> {
                  if (started.isDone()) {
                    started.join().ending.finish(code, failure);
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

  /** Takes the application's rules of conversion, which a runtime's workers follow too. */
  Session adopt(Settings given) {
    if (settings == null) {
      settings = given;
      converters = given.converters().isEmpty() ? null : new Converters(given.converters());
    }
    return this;
  }

  /** See {@link Converters#find}. Safe on any thread. */
  @Nullable Converter converterOf(Class<?> type, @Nullable Converter applied) {
    return converters == null ? null : converters.find(type, applied);
  }

  /** Tells whether an array with such elements needs no look at each. */
  boolean copiesInBulk(Class<?> element) {
    return element.isPrimitive() && converterOf(element, null) == null;
  }

  /** Returns null where scripts can reach Java classes, and so can give an object of any. */
  @Nullable BindingCheck bindingCheck() {
    if (bindingCheck == null && settings != null && settings.classFilter == null) {
      bindingCheck = new BindingCheck(converters, settings.logger);
    }
    return bindingCheck;
  }

  /** Refuses a type that was asked for and cannot work. Safe on any thread. */
  void checkBinding(Class<?> type) {
    boolean isPlain = type == JsValue.class || type == Object.class || ToJava.isScalar(type);
    BindingCheck check = isPlain ? null : bindingCheck();
    if (check != null) {
      check.require(type);
    }
  }

  void noticeBinding(Class<?> type) {
    BindingCheck check = bindingCheck();
    if (check != null) {
      check.notice(type);
    }
  }

  private Session open(long callTimeout, Runnable onTimeout) {
    instance.hold();
    ending.watch();
    LoggerStream.followConsole(this);
    limit = callTimeout;
    if (limit != Call.UNLIMITED) {
      // The first eval would otherwise spend its time on this.
      helper("prepareEvaluation");
      watchdog = new Watchdog(this, limit, onTimeout);
      watchdog.start();
    }
    return this;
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

  /** Returns the time limit of a call, in nanoseconds. */
  long limit() {
    return limit;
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
    return ending.newException();
  }

  /** Runs {@code body} on the runtime's thread, and waits. What JavaScript throws is converted. */
  <T extends @Nullable Object> T call(Supplier<T> body) {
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
      throw CheckedFailure.unchecked(failures.translate(thrown));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public <T extends @Nullable Object> T batch(Supplier<T> body) {
    return call(body);
  }

  @Override
  public <T> T require(String specifier, Class<T> type) {
    return load("require", specifier, type);
  }

  @Override
  public <T> T eval(String code, Class<T> type) {
    return load("evaluate", code, type);
  }

  /** Runs {@code require} or {@code evaluate} from the root, and converts the result. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Only undefined and null convert to null.
  private <T> T load(String helper, String text, Class<T> type) {
    checkBinding(type);
    return (T) call(() -> toJava.convert(helper(helper, root, text), type));
  }

  @Override
  public <T> CompletableFuture<T> importModule(String specifier, Class<T> type) {
    return await(() -> helper("import", root, specifier), type);
  }

  /** Returns a future for what a promise settles with, which also reports an ended runtime. */
  <T> CompletableFuture<T> await(Supplier<Object> promise, Class<T> type) {
    checkBinding(type);
    try {
      return call(() -> futures.toJava(promise.get(), type));
    } catch (RuntimeClosedException | CallTimeoutException ended) {
      return CompletableFuture.failedFuture(ended);
    }
  }

  @Override
  public int run(Path script) {
    String name = Utf8Paths.nameOf(script);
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
                helper("runMain", root, name);
              });
        });
    try {
      return onExit().get();
    } catch (InterruptedException e) {
      close();
      throw Call.interrupted();
    } catch (ExecutionException e) {
      throw closedException();
    }
  }

  @Override
  public boolean isOpen() {
    return !instance.isStopping();
  }

  @Override
  public CompletableFuture<Integer> onExit() {
    return ending.onExit();
  }

  @Override
  public void close() {
    ending.beginClose();
    ending.awaitClose();
  }
}
