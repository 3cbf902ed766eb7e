package dev.gangway.internal.bindings.worker_threads;

import dev.gangway.internal.bindings.messaging.Family;
import dev.gangway.internal.bindings.messaging.Port;
import dev.gangway.internal.engine.Bytes;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.InstanceOptions;
import dev.gangway.internal.instance.NodeInstance;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A worker thread as its parent holds it. Used on the parent's thread. */
public final class Worker {
  private static final int TERMINATED = 1;

  /** An instance's running workers, which end before it does. */
  private static final class Children {
    final Set<Worker> running = new HashSet<>();

    Children(NodeInstance parent) {
      parent.onShutdown(this::end);
    }

    void end() {
      running.forEach(Worker::terminate);
      running.forEach(worker -> worker.ended.join());
    }
  }

  private final NodeInstance parent;
  private final Object observer;
  private final int threadId;
  private final InstanceOptions options;
  private final WorkerInput input = new WorkerInput();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  // Guarded by this.
  private @Nullable NodeInstance instance;
  private boolean terminating;

  /**
   * @param observer a JavaScript object with {@code onOutput(fd, arrayBuffer)} and {@code
   *     onExit(code, failure)}
   */
  public Worker(NodeInstance parent, Object observer) {
    this.parent = parent;
    this.observer = observer;
    threadId = Family.of(parent).nextThreadId();
    InstanceOptions inherited = parent.options();
    options = new InstanceOptions(inherited.bindings);
    options.parent = parent;
    options.execArgv = inherited.execArgv;
    options.flags.putAll(inherited.flags);
    options.engine = inherited.engine;
    options.contextSetup = inherited.contextSetup;
    options.addonFilter = inherited.addonFilter;
    options.linkedModules = inherited.linkedModules;
    options.stdin = input;
    options.stdout = inherited.stdout;
    options.stderr = inherited.stderr;
  }

  /** Stops an instance's workers, and waits until they have shut down. */
  public static void endAllOf(NodeInstance parent) {
    parent.service(Children.class, Children::new).end();
  }

  public int threadId() {
    return threadId;
  }

  /** Returns the options, which may change until {@link #start}. */
  public InstanceOptions options() {
    return options;
  }

  public WorkerInput input() {
    return input;
  }

  /** Returns a stream whose bytes reach the observer, all of them before the exit does. */
  public OutputStream capture(int fd) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
        parent.post(
            () ->
                parent
                    .js()
                    .invoke(observer, "onOutput", fd, Bytes.newArrayBuffer(parent.js(), copy)));
      }
    };
  }

  /** Starts the thread, whose first message on {@code control} says what to run. */
  public void start(Port control) {
    Family family = Family.of(parent);
    Set<Worker> running = parent.service(Children.class, Children::new).running;
    CompletableFuture<Integer> exit =
        NodeInstance.start(options, worker -> run(worker, family, control));
    running.add(this);
    var unused =
        exit.whenComplete(
            (code, failure) -> {
              synchronized (this) {
                instance = null;
              }
              input.end();
              control.close();
              ended.complete(true);
              parent.post(
                  () -> {
                    running.remove(this);
                    reportExit(failure == null ? code : TERMINATED, failure);
                  });
            });
  }

  private void run(NodeInstance worker, Family family, Port control) {
    synchronized (this) {
      instance = worker;
      if (terminating) {
        worker.exit(TERMINATED);
      }
    }
    family.adopt(worker);
    Object main = worker.requireBuiltin("internal/worker_threads/main.js");
    worker.js().invoke(main, "run", Values.opaque(control), threadId);
  }

  private void reportExit(int code, @Nullable Throwable failure) {
    parent.js().invoke(observer, "onExit", code, failure == null ? null : failure.toString());
  }

  public synchronized void terminate() {
    terminating = true;
    if (instance != null) {
      instance.stop(TERMINATED);
    }
  }
}
