package dev.gangway.internal.instance;

import dev.gangway.internal.engine.Engines;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.ScriptHost;
import dev.gangway.internal.engine.Termination;
import dev.gangway.internal.engine.Thrown;
import dev.gangway.internal.engine.tasks.InstanceAgent;
import dev.gangway.internal.events.Events;
import dev.gangway.internal.events.RuntimeEndEvent;
import dev.gangway.internal.events.RuntimeStartEvent;
import dev.gangway.internal.loop.EventLoop;
import dev.gangway.internal.loop.TaskQueue;
import dev.gangway.internal.memory.MemoryPressure;
import dev.gangway.internal.platform.CallbackTargets;
import dev.gangway.internal.platform.Guest;
import dev.gangway.internal.platform.NativeLibraries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/** One Node environment. Only methods that say so are safe off its thread. */
public final class NodeInstance implements ScriptHost {
  /** Room for JavaScript, and for the several MiB that addons expect below it. */
  private static final long STACK_SIZE = 16L << 20;

  private static final String HEAP_FULL = "Java heap space";

  private final long startTime = System.nanoTime();
  private final InstanceOptions options;
  private final Thread thread = Thread.currentThread();
  private final Js js;
  private final Stop stop;
  private final EventLoop loop;
  private final TaskQueue tasks;
  private final InstanceAgent agent;
  private final Environment environment;
  private final BuiltinLoader builtins;
  private final CallbackScopes callbacks;
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final Deque<Runnable> shutdownSteps = new ArrayDeque<>();
  private Runnable afterLoop = () -> {};
  private Runnable beforeImmediates = () -> {};
  private volatile String directory;
  private int holds;
  private boolean runningMain;
  private long loopStartTime;
  private @Nullable Throwable failure;

  private NodeInstance(InstanceOptions options) {
    this.options = options;
    directory = options.directory;
    NativeLibraries.load();
    environment = openEnvironment(options);
    if (options.ownsProcess) {
      OwnedProcess.takeOver();
      MemoryPressure.ownProcess();
    }
    Guest.enterThread();
    Context.Builder builder = Engines.contextBuilder(options.engine);
    options.contextSetup.accept(builder);
    js = new Js(builder);
    stop = new Stop(js);
    agent = new InstanceAgent(js, this::wake);
    EventLoop opened = null;
    try {
      loop = opened = new EventLoop(options.parent == null, this::handleThrown);
      tasks = new TaskQueue(loop, task -> callbacks().run(null, task));
    } catch (RuntimeException outOfDescriptors) {
      if (opened != null) {
        opened.close();
      }
      js.close();
      throw outOfDescriptors;
    }
    builtins = new BuiltinLoader(this);
    callbacks = new CallbackScopes(this);
  }

  private static Environment openEnvironment(InstanceOptions options) {
    if (options.sharedEnvironment != null) {
      return options.sharedEnvironment;
    }
    return options.ownsProcess
        ? new ProcessEnvironment(options.environment)
        : Environment.copyOf(options.environment);
  }

  /**
   * Starts an instance on a new thread, runs {@code main} there, and then the loop until it is
   * empty or the instance is stopped.
   *
   * @return the exit code, once everything is shut down; it fails only if Gangway itself did
   */
  public static CompletableFuture<Integer> start(
      InstanceOptions options, Consumer<NodeInstance> main) {
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runnable life =
        () -> {
          try {
            exit.complete(live(options, main));
          } catch (OutOfMemoryError full) {
            Housekeeper.releaseReserve();
            exit.completeExceptionally(explain(full));
          } catch (Throwable thrown) {
            exit.completeExceptionally(thrown);
          }
        };
    Thread thread = new Thread(null, life, "gangway-js", STACK_SIZE);
    // A runtime that was never closed must not keep an application from ending.
    thread.setDaemon(true);
    thread.start();
    return exit;
  }

  private static int live(InstanceOptions options, Consumer<NodeInstance> main) throws Throwable {
    Housekeeper.enter();
    CallbackTargets.retain();
    if (!options.allowsFullCollections) {
      MemoryPressure.vetoFullCollections();
    }
    try {
      return new NodeInstance(options).run(main);
    } finally {
      if (!options.allowsFullCollections) {
        MemoryPressure.withdrawVeto();
      }
      CallbackTargets.release();
      Housekeeper.leave();
    }
  }

  private static Throwable explain(OutOfMemoryError full) {
    return new OutOfMemoryError(
            "A JavaScript runtime ran out of memory and has ended: "
                + full.getMessage()
                + ". Allow more with -Xmx, or for buffers with -XX:MaxDirectMemorySize.")
        .initCause(full);
  }

  private int run(Consumer<NodeInstance> main) throws Throwable {
    try {
      requireBuiltin("internal/bootstrap.js");
    } catch (Throwable thrown) {
      fail(thrown);
    }
    if (Events.areWanted()) {
      RuntimeStartEvent.record(directory(), options.parent != null, System.nanoTime() - startTime);
    }
    callbacks.run(null, () -> runMain(main));
    loopStartTime = System.nanoTime();
    while (!isStopping()) {
      loop.run(EventLoop.RUN_DEFAULT);
      if (!loop.isAlive()) {
        callbacks.run(null, () -> lifecycle("emitBeforeExit"));
      }
      if (!loop.isAlive()) {
        callbacks.run(null, () -> lifecycle("emitExit"));
        callbacks.run(null, () -> stop(((Number) lifecycle("finalCode")).intValue()));
        stop(1);
      }
    }
    shutDown();
    if (Events.areWanted()) {
      RuntimeEndEvent.record(stop.exitCode(), failure);
    }
    if (failure != null) {
      throw failure;
    }
    return stop.exitCode();
  }

  private void runMain(Consumer<NodeInstance> main) {
    runningMain = true;
    try {
      main.accept(this);
    } finally {
      runningMain = false;
    }
  }

  private Object lifecycle(String step, Object... arguments) {
    return js.invoke(requireBuiltin("internal/process/lifecycle.js"), step, arguments);
  }

  private void shutDown() {
    stop.noteUnwound();
    runShutdownSteps();
    if (options.ownsProcess) {
      // The process ends next, and the system frees the rest faster.
      OwnedProcess.restoreStandardStreams();
      return;
    }
    loop.closeHandles();
    runShutdownSteps();
    loop.close();
    shutdownSteps.push(afterLoop);
    runShutdownSteps();
    js.close();
  }

  private void runShutdownSteps() {
    while (!shutdownSteps.isEmpty()) {
      try {
        shutdownSteps.pop().run();
      } catch (Throwable thrown) {
        handleThrown(thrown);
      }
    }
  }

  /** Deals with what reached the top of the stack, as an uncaught exception. Throws nothing. */
  public void handleThrown(Throwable thrown) {
    try {
      if (isStopping() && (thrown instanceof Termination || InstanceAgent.isFromScript(thrown))) {
        loop.stop();
        return;
      }
      if (isHeapExhaustion(thrown)) {
        Housekeeper.releaseReserve();
        fail(new OutOfMemoryError(HEAP_FULL));
        return;
      }

      Object error = Thrown.valueOf(thrown);
      if (error == null) {
        fail(thrown);
      } else if (callbacks.isOpen()) {
        lifecycle("handleUncaught", error);
      } else {
        callbacks.run(null, () -> lifecycle("handleUncaught", error));
      }
    } catch (Throwable whileHandling) {
      fail(whileHandling);
    }
  }

  /** A binding turns an OutOfMemoryError into a RangeError, even one from a script that it ran. */
  private static boolean isHeapExhaustion(Throwable thrown) {
    String message = InstanceAgent.isFromScript(thrown) ? thrown.getMessage() : null;
    return message != null && message.startsWith("RangeError") && message.contains(HEAP_FULL);
  }

  /** Stops because Gangway itself failed, unless this is only the unwinding of a stop. */
  private void fail(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      Housekeeper.releaseReserve();
    }
    boolean unwinding =
        thrown instanceof Termination || (isStopping() && InstanceAgent.isFromScript(thrown));
    if (!unwinding && failure == null) {
      failure = thrown;
    }
    stop(1);
    loop.stop();
  }

  /**
   * Does what {@code process.exit} does after the exit event: ends the process if this instance
   * owns it, and otherwise only the instance. Never returns.
   */
  public void exit(int code) {
    if (options.ownsProcess) {
      OwnedProcess.exit(code);
    }
    stop(code);
    throw new Termination();
  }

  /**
   * Ends the instance without an exit event, interrupting any script. Safe on any thread; on its
   * own, throw {@link Termination} next. The first code given stays.
   */
  public void stop(int code) {
    if (!stop.request(code)) {
      return;
    }
    if (isCurrentThread()) {
      loop.stop();
    } else {
      wake();
      stop.unwind();
    }
  }

  /** Like {@link #stop}, for a thread that will never return to its script. */
  public void stopWithoutUnwinding(int code) {
    var unused = stop.request(code);
  }

  private void wake() {
    tasks.post(() -> {});
  }

  /** Runs {@code listener}, on any thread, as soon as the instance is stopping. */
  public void whenStopping(Runnable listener) {
    stop.whenRequested(listener);
  }

  /** Tells whether a stopping instance has left its script. Safe on any thread. */
  public boolean hasUnwound() {
    return stop.hasUnwound();
  }

  /** Has a running script call {@code action} with its place. Safe on any thread. */
  public void inspect(Js.Visitor action) {
    stop.inspect(action);
  }

  /**
   * Clears what an application's code has left of this thread's interrupt flag, unless the flag
   * serves to stop the instance. Returns whether it did.
   */
  public boolean clearInterrupt() {
    return stop.clearInterrupt();
  }

  /** Once true, no more JavaScript may run. Safe on any thread. */
  public boolean isStopping() {
    return stop.isRequested();
  }

  /**
   * Runs {@code task} on the instance's thread, in a callback scope. Safe on any thread. A task is
   * dropped if the instance stops first, and a waiting one does not keep the loop alive.
   *
   * @return false if the instance has already shut down
   */
  public boolean post(Runnable task) {
    return tasks.post(task);
  }

  /** Keeps the loop alive until a matching {@link #release}, for work on another thread. */
  public void hold() {
    tasks.setReferenced(++holds > 0);
  }

  public void release() {
    tasks.setReferenced(--holds > 0);
  }

  /** Adds a step to run at shutdown, newest first, with the loop open but JavaScript stopped. */
  public void onShutdown(Runnable step) {
    shutdownSteps.push(step);
  }

  /** Sets what runs once the loop is closed, which that of the process's owner never is. */
  public void setAfterLoop(Runnable step) {
    afterLoop = step;
  }

  /** Sets what runs ahead of each turn's immediates. */
  public void setBeforeImmediates(Runnable step) {
    beforeImmediates = step;
  }

  public Runnable beforeImmediates() {
    return beforeImmediates;
  }

  /** Returns this instance's one object of a type, made on first use. */
  public <T> T service(Class<T> type, Function<NodeInstance, T> factory) {
    Object service = services.get(type);
    if (service == null) {
      service = factory.apply(this);
      services.put(type, service);
    }
    return type.cast(service);
  }

  /** Returns the exports of a file under {@code src/main/js}, such as {@code fs/promises.js}. */
  @Override
  public Object requireBuiltin(String file) {
    return builtins.require(file);
  }

  /** Returns what relative paths resolve against: {@code process.cwd()}. Safe on any thread. */
  public String directory() {
    return options.parent == null ? directory : options.parent.directory();
  }

  public void setDirectory(String directory) {
    this.directory = directory;
  }

  /** Safe on any thread. */
  public boolean isCurrentThread() {
    return Thread.currentThread() == thread;
  }

  /** Safe on any thread. */
  public Thread thread() {
    return thread;
  }

  /** Returns the instance that is no worker and that this one descends from, or this. */
  public NodeInstance root() {
    return options.parent == null ? this : options.parent.root();
  }

  /** Tells whether the {@code main} given to {@link #start} is running. */
  public boolean isRunningMain() {
    return runningMain;
  }

  /** Returns {@link System#nanoTime} at the start. Safe on any thread. */
  public long startTime() {
    return startTime;
  }

  /** Returns {@link System#nanoTime} when the loop first ran, or 0 before that. */
  public long loopStartTime() {
    return loopStartTime;
  }

  public InstanceOptions options() {
    return options;
  }

  /** Returns the variables behind {@code process.env}. */
  public Environment environment() {
    return environment;
  }

  public InstanceAgent agent() {
    return agent;
  }

  @Override
  public Js js() {
    return js;
  }

  public EventLoop loop() {
    return loop;
  }

  public CallbackScopes callbacks() {
    return callbacks;
  }
}
