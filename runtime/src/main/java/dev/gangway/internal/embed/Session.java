package dev.gangway.internal.embed;

import dev.gangway.RuntimeClosedException;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One instance, as Java code on any thread uses it. */
public final class Session {
  /** How long {@link #close} lets a script go on before stopping it. */
  private static final long GRACE_MILLIS = 2000;

  final NodeInstance instance;
  final Js js;
  final ToJs toJs = new ToJs(this);
  final ToJava toJava = new ToJava(this);
  final Failures failures = new Failures(this);
  final Futures futures = new Futures(this);

  private final String root;
  private final CallQueue calls;
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private final Object helpers;
  private volatile String ending = "ended";
  private volatile @Nullable Throwable fatalError;
  private boolean ranMain;

  private Session(NodeInstance instance) {
    this.instance = instance;
    js = instance.js();
    root = instance.directory();
    helpers = instance.requireBuiltin("internal/embedding.js");
    calls = new CallQueue(this);
    instance.onShutdown(
        () -> {
          calls.close();
          futures.failAll();
        });
  }

  /** Returns the session of an instance, which for a worker is made when it first needs one. */
  static Session of(NodeInstance instance) {
    return instance.service(Session.class, Session::new);
  }

  static Session start(InstanceOptions options) {
    CompletableFuture<Session> started = new CompletableFuture<>();
    var unused =
        NodeInstance.start(options, instance -> started.complete(of(instance).keepOpen()))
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

  private Session keepOpen() {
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
    return this;
  }

  private void finish(@Nullable Integer code, @Nullable Throwable failure) {
    if (failure == null) {
      exit.complete(code);
    } else {
      fatalError = failure;
      exit.completeExceptionally(failure);
    }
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
      return calls.await(body);
    } else if (instance.isStopping()) {
      throw closedException();
    }
    try {
      return body.get();
    } catch (RuntimeException | StackOverflowError thrown) {
      throw Failures.unchecked(failures.translate(thrown));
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
    } catch (RuntimeClosedException ended) {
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
      throw CallQueue.interrupted();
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
    try {
      ended.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      instance.stop(1);
    } catch (ExecutionException | TimeoutException busy) {
      instance.stop(1);
    }
    ended.join();
  }
}
